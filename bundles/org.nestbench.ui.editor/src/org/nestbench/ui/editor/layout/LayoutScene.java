package org.nestbench.ui.editor.layout;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.eclipse.ui.IEditorPart;
import org.nestbench.core.Document;
import org.nestbench.core.InputException;
import org.nestbench.core.Instance;
import org.nestbench.core.Piece;
import org.nestbench.core.Placement;
import org.nestbench.core.Verifier;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Shape;
import org.nestbench.ui.canvas.Boxes;
import org.nestbench.ui.canvas.Captions;
import org.nestbench.ui.canvas.Painter;
import org.nestbench.ui.canvas.Sprite;
import org.nestbench.ui.canvas.SpriteFactory;
import org.nestbench.ui.canvas.Strips;
import org.nestbench.ui.canvas.gef.Grips;
import org.nestbench.ui.editor.model.Board;
import org.nestbench.ui.editor.model.Fault;
import org.nestbench.ui.editor.model.Grid;
import org.nestbench.ui.editor.model.LayoutRows;
import org.nestbench.ui.editor.model.Magnet;
import org.nestbench.ui.editor.model.Placements;
import org.nestbench.ui.editor.model.Row;
import org.nestbench.ui.editor.scene.RowsDialog;
import org.nestbench.ui.editor.scene.Scene;
import org.nestbench.ui.editor.scene.SceneActions;
import org.nestbench.ui.editor.scene.SpritePart;

/** A saved layout on its strip. Whatever the verifier objects to is red. */
public final class LayoutScene extends Scene {
  private static final double MAGNET_PIXELS = 6;

  private final LayoutActions actions;
  private Instance instance = draft().committed().instance();
  private SpriteFactory factory = new SpriteFactory(instance);
  private Verifier verifier = new Verifier(instance);
  private List<Placement> drawn = List.of();

  /** The editor is the one that "solve from here" works on. */
  public LayoutScene(IEditorPart editor) {
    actions = new LayoutActions(this, editor);
  }

  @Override
  public Board boardOf(Document document) throws InputException {
    if (document.solution().isEmpty()) {
      throw new InputException(
          "This file holds no layout. Open it with the instance editor and solve it.");
    }
    if (document.instance().hasSheets()) {
      throw new InputException(
          "A layout on sheets cannot be edited yet. To see it, select its file and export it as a picture or a job report. The instance editor opens its pieces.");
    }
    return Board.of(document);
  }

  @Override
  public SceneActions actions() {
    return actions;
  }

  @Override
  public String hint() {
    String figures =
        "Length "
            + Captions.measure(length(), instance)
            + ", density "
            + LayoutRows.densityOf(draft().shown());
    return figures + (faults().isEmpty() ? ". Drag a piece; R turns it." : ", but not valid.");
  }

  @Override
  public List<Row> rows() {
    return LayoutRows.ofLayout();
  }

  @Override
  public List<Row> rowsOf(SpritePart part) {
    return LayoutRows.ofPlacement(part.key(), part.piece());
  }

  @Override
  public String labelOf(SpritePart part) {
    return part.key() + ": " + Captions.nameOf(part.piece());
  }

  @Override
  protected Map<Integer, Sprite> spritesOf(Board board) {
    if (board.instance() != instance) {
      instance = board.instance();
      factory = new SpriteFactory(instance);
      verifier = new Verifier(instance);
      drawn = List.of();
    }
    List<Placement> placements = Placements.of(board);
    Map<Integer, Sprite> sprites = new LinkedHashMap<>();
    for (int index = 0; index < placements.size(); index++) {
      boolean same = index < drawn.size() && drawn.get(index) == placements.get(index);
      Optional<Sprite> sprite =
          same ? Optional.ofNullable(sprites().get(index)) : factory.of(placements.get(index));
      if (sprite.isPresent()) {
        sprites.put(index, sprite.get());
      }
    }
    drawn = placements;
    return sprites;
  }

  @Override
  protected Supplier<List<Fault>> checkOf(Document document) {
    Verifier current = verifier;
    return () -> Fault.in(document, current);
  }

  @Override
  protected Box extent() {
    return sprites().values().stream()
        .map(Sprite::bounds)
        .reduce(new Box(0, 0, length(), instance.width()), Boxes::union);
  }

  @Override
  protected void paintUnder(Painter painter) {
    Strips.paintUsed(painter, instance, length());
  }

  @Override
  protected void paintOver(Painter painter) {
    Strips.paintMarks(painter, instance);
    sprites().values().forEach(painter::name);
  }

  @Override
  protected Grips gripsOf(SpritePart part) {
    return new TurnGrip(this, part);
  }

  @Override
  protected Mover moverOf(SpritePart grabbed) {
    Shape start = shapeOf(grabbed.sprite());
    List<Sprite> resting =
        parts().stream().filter(part -> !part.isSelected()).map(SpritePart::sprite).toList();
    return (by, free) -> {
      if (free || !snap().isChecked()) {
        return moved(by);
      }
      double reach = MAGNET_PIXELS / viewer().camera().scale();
      Shape dragged = start.translated(by.x(), by.y());
      Box box = dragged.bounds();
      List<Shape> near =
          resting.stream()
              .filter(sprite -> sprite.bounds().touches(box, instance.spacing() + reach))
              .map(LayoutScene::shapeOf)
              .toList();
      return moved(by.plus(new Magnet(instance, reach).pull(dragged, near)));
    };
  }

  @Override
  protected Board nudged(Point direction) {
    return moved(direction.times(Grid.atLeast(1 / viewer().camera().scale()).step()));
  }

  @Override
  protected void open(SpritePart part) {
    RowsDialog.open(this, "Edit Placement", rowsOf(part));
  }

  @Override
  protected void openBackground() {
    viewer().camera().fit();
  }

  /** The committed board with each selected placement changed. */
  Board withSelection(BiFunction<Placement, Piece, Placement> change) {
    Map<Integer, Piece> pieces = instance.piecesById();
    return Placements.changed(
        draft().committed(),
        selectedKeys(),
        placement -> change.apply(placement, pieces.get(placement.pieceId())));
  }

  private Board moved(Point by) {
    return withSelection((placement, piece) -> Placements.moved(placement, by));
  }

  /** As measured, which a file may state wrongly. */
  private double length() {
    return sprites().values().stream().mapToDouble(sprite -> sprite.bounds().maxX()).max().orElse(0)
        + instance.margin();
  }

  private static Shape shapeOf(Sprite sprite) {
    return sprite.piece().shape().mapped(sprite::place);
  }
}
