package org.nestbench.io.drawing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.nestbench.core.wording.Setting;

/** The curves of a drawing, and what each layer's are for. */
final class Layers {
  private static final int MAX_NAMES = 20;
  private static final int MAX_ROUNDS = 3;

  private final DrawingOptions options;
  private final Map<String, LayerUse> uses = new LinkedHashMap<>();
  private final List<Chain> chains = new ArrayList<>();
  private final List<Chain> marks = new ArrayList<>();
  private final Set<String> onPieces = new HashSet<>();
  private int rounds;

  Layers(DrawingOptions options) {
    this.options = options;
  }

  boolean isLeftOut(String layer) {
    return useOf(layer) == LayerUse.LEFT_OUT;
  }

  private LayerUse useOf(String layer) {
    return uses.computeIfAbsent(layer, options::useOf);
  }

  void add(Chain chain) {
    if (!isLeftOut(chain.pen().layer())) {
      chains.add(chain);
    }
  }

  void addMark(Chain chain) {
    if (!isLeftOut(chain.pen().layer())) {
      marks.add(chain);
    }
  }

  List<Part> parts(Precision precision, Findings findings) {
    List<Chain> cuts = new ArrayList<>();
    List<Chain> engraving = new ArrayList<>(marks);
    for (Chain chain : chains) {
      LayerUse use = useOf(chain.pen().layer());
      if (use != LayerUse.ANNOTATION) {
        (use == LayerUse.CUT ? cuts : engraving).add(chain);
      }
    }
    Chainer.Result chained = Chainer.chain(cuts, precision.gap(), precision.noise());
    Nesting nesting = new Nesting(chained.loops(), precision, findings);
    Parts parts = new Parts(nesting, options.frame, precision, findings);
    chained.open().forEach(chain -> parts.addLine(chain, false));
    for (Chain chain : engraving) {
      if (parts.addLine(chain, true)) {
        onPieces.add(chain.pen().layer());
      }
    }
    return parts.all();
  }

  /** Takes back the guesses from layer names that proved wrong, and says if there were any. */
  boolean reconsider() {
    boolean changed = false;
    boolean mayChange = ++rounds < MAX_ROUNDS;
    boolean nothingCut = !uses.containsValue(LayerUse.CUT);
    for (Map.Entry<String, LayerUse> layer : uses.entrySet()) {
      boolean wrong =
          switch (layer.getValue()) {
            case POSSIBLE_ENGRAVING -> !onPieces.contains(layer.getKey());
            case LIKELY_ENGRAVING -> nothingCut;
            default -> false;
          };
      if (wrong && mayChange) {
        layer.setValue(LayerUse.CUT);
        changed = true;
      }
    }
    return changed;
  }

  private boolean isCut(Chain chain) {
    return useOf(chain.pen().layer()) == LayerUse.CUT;
  }

  List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    String engraved = names(Set.of(LayerUse.LIKELY_ENGRAVING, LayerUse.POSSIBLE_ENGRAVING));
    if (!engraved.isEmpty()) {
      remarks.add(
          "layers read as engraving because of their names: "
              + engraved
              + "; "
              + Setting.named("engrave", "none")
              + " makes their outlines holes and pieces");
    }
    String annotations = names(Set.of(LayerUse.ANNOTATION));
    if (!annotations.isEmpty()) {
      remarks.add(
          "layers left out because of their names: "
              + annotations
              + "; "
              + Setting.named("layers")
              + " reads them");
    }
    for (LayerFilter filter : List.of(options.layers, options.engraved)) {
      for (String pattern : filter.included()) {
        if (uses.keySet().stream().noneMatch(layer -> LayerFilter.matches(pattern, layer))) {
          remarks.add("no layer '" + pattern + "' holds curves; those that do are " + allNames());
        }
      }
    }
    return remarks;
  }

  /** The message for a drawing without pieces. */
  String whyEmpty(Findings findings) {
    if (uses.isEmpty()) {
      return "the drawing has no lines or curves to make pieces of";
    }
    if (chains.stream().noneMatch(this::isCut)) {
      return "the layers to be cut hold no curves; choose with "
          + Setting.named("layers")
          + " from "
          + allNames();
    }
    List<String> causes = findings.warnings();
    String cause =
        causes.stream()
            .filter(warning -> warning.contains("does not close"))
            .findFirst()
            .orElse(causes.isEmpty() ? "its curves enclose no area" : causes.get(0));
    return "the drawing has no closed outline to nest: " + cause;
  }

  private String allNames() {
    return names(Set.of(LayerUse.values()));
  }

  private String names(Set<LayerUse> wanted) {
    List<String> names =
        uses.keySet().stream().filter(layer -> wanted.contains(uses.get(layer))).toList();
    List<String> shown = names.stream().limit(MAX_NAMES).map(name -> "'" + name + "'").toList();
    return String.join(", ", shown) + (names.size() > MAX_NAMES ? " and others" : "");
  }
}
