package org.nestbench.io.dxf;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.nestbench.core.InputException;
import org.nestbench.core.wording.Setting;
import org.nestbench.geometry.Box;
import org.nestbench.io.drawing.Affine;
import org.nestbench.io.drawing.Drawing;
import org.nestbench.io.drawing.Pen;
import org.nestbench.io.drawing.Stroke;

/** Draws the model, with every inserted block in its place. */
final class Expander {
  private static final int MAX_DEPTH = 100;

  /** Line types of centre lines, bolt circles and hidden edges. */
  private static final Pattern GUIDE =
      Pattern.compile("CENTER|PHANTOM|HIDDEN|DASHDOT", Pattern.CASE_INSENSITIVE);

  /** What drawing a block takes, known before a single copy is made. */
  private record Size(double work, int depth, boolean hasLines, boolean hasSolidLines) {
    static final Size NONE = new Size(0, 0, false, false);

    Size plus(Size other) {
      return new Size(
          work + other.work,
          Math.max(depth, other.depth),
          hasLines || other.hasLines,
          hasSolidLines || other.hasSolidLines);
    }
  }

  private final DxfFile file;
  private final Drawing drawing;
  private final Map<Block, Size> sizes = new HashMap<>();
  private final Set<Block> measuring = new HashSet<>();

  private final Size model;
  private double nextPatternX;

  Expander(DxfFile file, Drawing drawing) throws InputException {
    this.file = file;
    this.drawing = drawing;
    model = measure(file.model);
  }

  void draw() throws InputException {
    draw(file.model, Affine.IDENTITY, file.layers.outermost(), "");
  }

  private Size measure(Block block) throws InputException {
    Size known = sizes.get(block);
    if (known != null) {
      return known;
    }
    if (!measuring.add(block)) {
      throw new InputException(
          "block '"
              + block.name
              + "' is inserted into itself; repair the drawing and export it again");
    }
    checkDepth(measuring.size());
    Size size = Size.NONE;
    for (Item item : block.items) {
      size = size.plus(measure(item));
    }
    checkDepth(size.depth);
    if (size.work > Drawing.MAX_SEGMENTS) {
      throw new InputException(Messages.TOO_MANY);
    }
    measuring.remove(block);
    sizes.put(block, size);
    return size;
  }

  private Size measure(Item item) throws InputException {
    if (item instanceof Item.Path path) {
      boolean guide = isGuide(file.layers.resolve(path.style(), file.layers.outermost()));
      boolean lines = path.kind() == Item.Kind.LINES;
      return new Size(path.curves().size(), 0, lines, lines && !guide);
    }
    Item.Insert insert = (Item.Insert) item;
    Block block = file.block(insert.block());
    Size one = block == null ? Size.NONE : measure(block);
    double copies = block == null ? 1 : block.notes.quantity(false) + block.notes.quantity(true);
    double work = copies * insert.columns() * insert.rows() * (one.work + 0.25);
    return new Size(work, one.depth + 1, one.hasLines, one.hasSolidLines);
  }

  private static void checkDepth(int depth) throws InputException {
    if (depth > MAX_DEPTH) {
      throw new InputException(
          "blocks are nested more than " + MAX_DEPTH + " deep; explode them before the export");
    }
  }

  private void draw(Block block, Affine map, Pen outer, String name) throws InputException {
    boolean pattern = block != file.model && isPattern(block);
    for (Item item : block.items) {
      Pen pen = file.layers.resolve(item.style(), outer);
      if (item instanceof Item.Insert insert) {
        insert(insert, map, pen, name);
      } else if (item instanceof Item.Path path && isShown(path, pen)) {
        Stroke stroke = new Stroke(path.curves(), pen);
        stroke = block == file.model ? stroke : stroke.transformed(map);
        if (path.kind() == Item.Kind.MARK) {
          drawing.addMark(stroke);
        } else if (pattern && !PatternNotes.isCut(pen.layer())) {
          addPatternMark(stroke, name);
        } else if (model.hasSolidLines && isGuide(pen) && isClosed(stroke)) {
          file.omissions.add("closed guide lines are kept as marks, not holes: %s", pen.lineType());
          drawing.addMark(stroke);
        } else {
          drawing.add(stroke, path.name().isEmpty() ? name : path.name());
        }
      }
    }
  }

  private boolean isShown(Item.Path path, Pen pen) {
    if (path.kind() == Item.Kind.FILL && model.hasLines) {
      file.omissions.add(Messages.ANNOTATION, "edges of hatching and fills");
      return false;
    }
    return isVisible(pen);
  }

  private boolean isVisible(Pen pen) {
    if (file.layers.isHidden(pen.layer()) && !drawing.isChosen(pen.layer())) {
      file.omissions.add(
          "layers that are off or frozen are left out: %s; "
              + Setting.named("layers")
              + " reads them",
          "'" + pen.layer() + "'");
      return false;
    }
    return true;
  }

  private static boolean isGuide(Pen pen) {
    return !pen.lineType().isEmpty() && GUIDE.matcher(pen.lineType()).find();
  }

  private static boolean isClosed(Stroke stroke) {
    double size = stroke.start().distanceTo(stroke.segments().get(0).at(0.5));
    return stroke.start().distanceTo(stroke.end()) <= 1e-9 * size;
  }

  private void insert(Item.Insert insert, Affine map, Pen pen, String outerName)
      throws InputException {
    Block block = file.block(insert.block());
    if (block == null || block.external && block.items.isEmpty()) {
      file.omissions.add(
          "blocks that the file inserts but does not hold are left out: %s; bind external"
              + " references before the export",
          "'" + insert.block() + "'");
      return;
    }
    if (file.layers.isFrozen(pen.layer()) && !isVisible(pen)) {
      return;
    }
    String name = block.pieceName().isEmpty() ? outerName : block.pieceName();
    Affine scaled = Affine.translation(-block.base.x(), -block.base.y()).then(insert.scale());
    for (int row = 0; row < insert.rows(); row++) {
      for (int column = 0; column < insert.columns(); column++) {
        Affine cell = Affine.translation(column * insert.spacing().x(), row * insert.spacing().y());
        Affine placed = scaled.then(cell).then(insert.placing()).then(map);
        if (isPattern(block)) {
          drawPattern(block, placed, pen, name);
        } else {
          draw(block, placed, pen, name);
        }
      }
    }
  }

  private static boolean isPattern(Block block) {
    return block.notes.isPiece()
        && block.items.stream().anyMatch(item -> PatternNotes.isCut(item.style().layer()));
  }

  /** Garment pieces are often all inserted at the origin, so each copy gets a place of its own. */
  private void drawPattern(Block block, Affine map, Pen pen, String name) throws InputException {
    Box box =
        Box.around(
            block.items.stream()
                .flatMap(
                    item ->
                        item instanceof Item.Path path ? path.curves().stream() : Stream.empty())
                .flatMap(curve -> Stream.of(curve.start(), curve.at(0.5), curve.end()))
                .map(map::apply)
                .toList());
    int plain = block.notes.quantity(false);
    for (int copy = 0; copy < plain + block.notes.quantity(true); copy++) {
      Affine aside = new Affine(1, 0, 0, copy < plain ? 1 : -1, nextPatternX - box.minX(), 0);
      draw(block, map.then(aside), pen, name);
      nextPatternX += 2 * box.width() + box.height();
    }
  }

  private void addPatternMark(Stroke stroke, String name) throws InputException {
    String layer = stroke.pen().layer();
    if (PatternNotes.isMirrorLine(layer)) {
      file.omissions.add(
          "pattern pieces with a mirror line are read as drawn: %s; unfold halves before the export",
          "'" + name + "'");
    }
    if (!PatternNotes.isValidation(layer)) {
      drawing.addMark(stroke);
    }
  }
}
