package org.nestbench.ui.editor.instance;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jface.action.IAction;
import org.nestbench.core.Instance;
import org.nestbench.core.Piece;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.ConvexPolygon;
import org.nestbench.mip.method.ModelParts;
import org.nestbench.ui.canvas.Colors;
import org.nestbench.ui.canvas.Painter;
import org.nestbench.ui.editor.model.NoFit;
import org.nestbench.ui.editor.scene.SceneAction;
import org.nestbench.ui.editor.scene.SpritePart;
import org.nestbench.ui.shared.Background;

/** A model's convex parts and no-fit polygons, computed off the UI thread. */
final class Overlays {
  private record Job(Instance instance, Map<String, String> parameters) {}

  private record Cut(Job job, Optional<ModelParts> model) {}

  private record Pair(Cut cut, int fixedId, int orbitingId) {}

  private final InstanceScene scene;
  private final SceneAction showParts;
  private final SceneAction showNoFit;
  private final Background cutter = new Background("Finding convex parts");
  private final Background orbiter = new Background("Finding the no-fit polygon");
  private final Supplier<Map<String, String>> parameters;
  private volatile Optional<Job> job = Optional.empty();
  private Optional<Cut> cut = Optional.empty();
  private Optional<Pair> pair = Optional.empty();
  private Optional<NoFit> noFit = Optional.empty();
  private boolean computing;
  private int shownPair;

  /** {@code parameters} are those that the job is solved with. */
  Overlays(InstanceScene scene, Supplier<Map<String, String>> parameters) {
    this.scene = scene;
    this.parameters = parameters;
    showParts =
        new SceneAction("&Convex Parts", IAction.AS_CHECK_BOX, scene::changed)
            .showing(SceneAction.icon("convex"), "Show the convex parts of each piece");
    showNoFit =
        new SceneAction("No-Fit &Polygon", IAction.AS_CHECK_BOX, scene::changed)
            .showing(
                SceneAction.icon("no-fit"),
                "Show the no-fit polygon of two selected pieces, with its vertical slices");
  }

  SceneAction showParts() {
    return showParts;
  }

  SceneAction showNoFit() {
    return showNoFit;
  }

  boolean hasSeveralPairs() {
    return noFit.filter(found -> found.pairs().size() > 1).isPresent();
  }

  void nextPair() {
    noFit.ifPresent(found -> shownPair = (shownPair + 1) % found.pairs().size());
    scene.changed();
  }

  /** Empty unless the no-fit polygon is asked for. */
  String hint() {
    if (!showNoFit.isChecked()) {
      return "";
    } else if (scene.selection().size() != 2) {
      return "Select two pieces, the second with Shift, for their no-fit polygon.";
    } else if (noFit.isEmpty()) {
      return pair.isEmpty() || computing
          ? "Finding the no-fit polygon..."
          : "No model has this pair: a part is faulty, far too intricate, or of quantity 0.";
    }
    String slices =
        "Slices for convex pair " + (shownPair + 1) + " of " + noFit.get().pairs().size();
    return slices
        + (noFit.get().union().isEmpty()
            ? "; too many to draw the whole."
            : ". The dot must stay outside the purple.");
  }

  Optional<Box> bounds() {
    return picture().map(NoFitPicture::bounds);
  }

  void paint(Painter painter) {
    if (showParts.isChecked()) {
      for (SpritePart part : scene.parts()) {
        painter.outline(
            partsOf(part.piece()).stream()
                .map(convex -> part.sprite().place(convex.vertices()))
                .toList(),
            Colors.OVERLAY,
            1);
      }
    }
    picture().ifPresent(picture -> picture.paint(painter));
  }

  /** Starts whatever computation the board and the selection now call for. */
  void refresh() {
    Optional<Job> shown =
        showParts.isChecked() || showNoFit.isChecked()
            ? Optional.of(new Job(scene.draft().shown().instance(), parameters.get()))
            : Optional.empty();
    if (!shown.equals(job)) {
      job = shown;
      shown.ifPresent(asked -> cutter.submit(() -> cutUp(asked), this::showCut));
    }
    List<SpritePart> selection = scene.selection();
    Optional<Pair> wanted =
        cut.filter(known -> showNoFit.isChecked() && selection.size() == 2)
            .filter(known -> shown.equals(Optional.of(known.job())))
            .map(known -> new Pair(known, selection.get(0).key(), selection.get(1).key()));
    if (!wanted.equals(pair)) {
      pair = wanted;
      noFit = Optional.empty();
      computing = true;
      wanted.ifPresent(
          asked -> orbiter.submit(() -> orbit(asked), found -> showOrbit(asked, found)));
    }
  }

  /** A piece keeps its old parts while the new are found, unless its shape has changed. */
  private List<ConvexPolygon> partsOf(Piece piece) {
    return cut.filter(
            known ->
                known.job().instance().pieces().stream()
                    .anyMatch(old -> old.id() == piece.id() && old.shape().equals(piece.shape())))
        .flatMap(Cut::model)
        .map(model -> model.partsOf(piece.id()))
        .orElse(List.of());
  }

  private void showCut(Cut found) {
    cut = Optional.of(found);
    scene.changed();
  }

  private void showOrbit(Pair asked, Optional<NoFit> found) {
    if (pair.equals(Optional.of(asked))) {
      noFit = found;
      computing = false;
      shownPair = 0;
      scene.updateExtent();
      scene.changed();
    }
  }

  private Optional<NoFitPicture> picture() {
    List<SpritePart> selection = scene.selection();
    return noFit
        .filter(found -> selection.size() == 2)
        .map(
            found ->
                new NoFitPicture(
                    found, shownPair, selection.get(0).sprite(), selection.get(1).sprite()));
  }

  private Cut cutUp(Job asked) {
    Runnable checkpoint =
        () -> {
          if (!job.equals(Optional.of(asked))) {
            throw new OperationCanceledException();
          }
        };
    return new Cut(asked, NoFit.modelOf(asked.instance(), asked.parameters(), checkpoint));
  }

  private static Optional<NoFit> orbit(Pair pair) {
    return pair.cut().model().flatMap(model -> NoFit.of(model, pair.fixedId(), pair.orbitingId()));
  }
}
