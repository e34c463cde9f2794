package org.nestbench.ui.editor.instance;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.nestbench.core.Instance;
import org.nestbench.core.Piece;
import org.nestbench.geometry.Box;
import org.nestbench.geometry.Point;
import org.nestbench.ui.canvas.Boxes;
import org.nestbench.ui.canvas.Captions;
import org.nestbench.ui.canvas.Colors;
import org.nestbench.ui.canvas.Painter;
import org.nestbench.ui.canvas.Shelves;
import org.nestbench.ui.canvas.Sprite;
import org.nestbench.ui.canvas.Strips;
import org.nestbench.ui.canvas.gef.Grips;
import org.nestbench.ui.editor.draw.DrawingScene;
import org.nestbench.ui.editor.model.Board;
import org.nestbench.ui.editor.model.Draft;
import org.nestbench.ui.editor.model.Fault;
import org.nestbench.ui.editor.model.Grid;
import org.nestbench.ui.editor.model.JobRows;
import org.nestbench.ui.editor.model.Outlines;
import org.nestbench.ui.editor.model.PartRows;
import org.nestbench.ui.editor.model.Row;
import org.nestbench.ui.editor.model.Vertex;
import org.nestbench.ui.editor.scene.RowsDialog;
import org.nestbench.ui.editor.scene.SceneActions;
import org.nestbench.ui.editor.scene.SpritePart;
import org.nestbench.ui.forms.Numbers;

/** The picture of the Parts page: every part once, to scale, beside the start of the strip. */
public final class InstanceScene extends DrawingScene {
  private static final int FAULT_MARK = 9;

  private final Overlays overlays;
  private final InstanceActions actions;
  private Shelves shelves = Shelves.of(draft().committed().instance());
  private Optional<Vertex> vertex = Optional.empty();
  private int vertexOwner;

  /** {@code parameters} are those that the job is solved with. */
  public InstanceScene(Draft draft, Supplier<Map<String, String>> parameters) {
    super(draft);
    overlays = new Overlays(this, parameters);
    actions = new InstanceActions(this);
    domain().setPaletteRoot(InstancePalette.of(this));
  }

  @Override
  public SceneActions actions() {
    return actions;
  }

  @Override
  protected String usualHint() {
    if (!overlays.hint().isEmpty()) {
      return overlays.hint();
    } else if (parts().isEmpty()) {
      return "Press Import to read DXF or SVG drawings, or choose a shape in the palette and drag it out.";
    } else if (selectedVertex().isPresent()) {
      return "Double-click the vertex to type x, y. Delete removes it.";
    } else if (single().isPresent()) {
      return "Drag a square to reshape, or a dot to add a vertex.";
    }
    return "Click a cell to change it. Set the material on the Stock page, then press Solve.";
  }

  @Override
  public List<Row> rows() {
    return JobRows.of(draft().committed().instance());
  }

  @Override
  public List<Row> rowsOf(SpritePart part) {
    List<Row> rows =
        new ArrayList<>(PartRows.of(part.key(), draft().committed().instance().units()));
    if (viewer().selectionSize() == 1) {
      rows.addAll(PartRows.ofVertices(part.piece()));
    }
    return rows;
  }

  @Override
  public String labelOf(SpritePart part) {
    return Captions.of(part.piece());
  }

  /** A selected piece's own origin, so that the grid and the read-out are in its coordinates. */
  @Override
  protected Point origin() {
    return single().map(part -> part.sprite().origin()).orElse(new Point(0, 0));
  }

  @Override
  protected Map<Integer, Sprite> spritesOf(Board board) {
    Map<Integer, Sprite> sprites = new LinkedHashMap<>();
    for (Piece piece : board.instance().pieces()) {
      Sprite old = sprites().get(piece.id());
      Point origin = board.originOf(piece.id());
      boolean same = old != null && old.piece() == piece && old.origin().equals(origin);
      sprites.put(piece.id(), same ? old : Sprite.upright(piece, origin));
    }
    return sprites;
  }

  @Override
  protected Object subjectOf(Board board) {
    return board.instance();
  }

  @Override
  protected Supplier<List<Fault>> checkOf(Board board) {
    return () -> Fault.in(board.instance());
  }

  @Override
  protected Box extent() {
    double width = draft().shown().instance().width();
    Box pieces = shelves.extent(width, sprites().values());
    double height = shelves.stub(width).height();
    Box roomToDraw = Boxes.union(pieces, new Box(0, 0, height, height));
    return overlays.bounds().map(box -> Boxes.union(roomToDraw, box)).orElse(roomToDraw);
  }

  @Override
  protected void paintUnder(Painter painter) {
    Instance instance = draft().shown().instance();
    snapping().paint(painter);
    if (instance.width() > 0) {
      double far = Math.max(0, painter.camera().visible().maxX());
      for (double y : new double[] {0, instance.width()}) {
        painter.line(new Point(0, y), new Point(far, y), Colors.GUIDE, SWT.LINE_DASH);
      }
    }
    Strips.paintStub(painter, instance, shelves.stub(instance.width()));
  }

  @Override
  protected void paintOver(Painter painter) {
    overlays.paint(painter);
    for (SpritePart part : overlays.bounds().isPresent() ? selection() : parts()) {
      Color color =
          isFaulty(part) ? Colors.FAULT : part.isSelected() ? Colors.SELECTED : Colors.INK;
      double room = shelves.roomUnder(part.sprite(), sprites().values(), painter.camera().scale());
      Captions.paint(painter, part.sprite(), room, color);
    }
    for (Fault fault : faults()) {
      Sprite sprite = fault.place().isPresent() ? sprites().get(fault.keys().get(0)) : null;
      if (sprite != null) {
        painter.disc(sprite.place(fault.place().get()), FAULT_MARK, Colors.FAULT, Colors.PAPER);
      }
    }
  }

  @Override
  protected Grips gripsOf(SpritePart part) {
    return new VertexGrips(this, part);
  }

  @Override
  protected Mover moverOf(SpritePart grabbed) {
    return previewing((by, free) -> moved(snapping().grid(free).snap(by)));
  }

  @Override
  protected void nudge(Point direction) {
    Grid grid = snapping().grid(false);
    Point by = grid.snap(direction.times(grid.step()));
    Board after =
        selectedVertex()
            .map(
                at ->
                    draft()
                        .committed()
                        .withShape(
                            vertexOwner,
                            shape ->
                                Outlines.moved(shape, at, Numbers.sum(Outlines.at(shape, at), by))))
            .orElseGet(() -> moved(by));
    draft().apply("Move", after);
  }

  @Override
  protected void open(SpritePart part) {
    Optional<Vertex> at = selectedVertex();
    if (at.isPresent()) {
      RowsDialog.open(this, "Edit Vertex", List.of(PartRows.vertex(part.key(), at.get())));
    } else {
      RowsDialog.open(
          this, "Edit Part", PartRows.ofDialog(part.key(), draft().committed().instance().units()));
    }
  }

  @Override
  protected void pressed(SpritePart part) {
    selectVertex(part, Optional.empty());
  }

  @Override
  protected void refresh() {
    vertex = selectedVertex();
    overlays.refresh();
  }

  Overlays overlays() {
    return overlays;
  }

  /** A vertex of the one selected piece. */
  Optional<Vertex> selectedVertex() {
    return vertex.filter(
        at ->
            single()
                .filter(part -> part.key() == vertexOwner && Outlines.has(part.piece().shape(), at))
                .isPresent());
  }

  void selectVertex(SpritePart owner, Optional<Vertex> selected) {
    vertexOwner = owner.key();
    vertex = selected;
    changed();
  }

  /** Sets the pieces out in rows. */
  public Board arranged(Board board) {
    shelves = Shelves.of(board.instance());
    Map<Integer, Point> origins = new HashMap<>();
    for (int i = 0; i < shelves.origins().size(); i++) {
      origins.put(board.instance().pieces().get(i).id(), shelves.origins().get(i));
    }
    return board.withOrigins(origins);
  }

  /** Adds many pieces, and sets all out anew. */
  public void append(String label, List<Piece> pieces) {
    Board board = draft().committed();
    for (Piece piece : pieces) {
      board = board.plus(piece, new Point(0, 0));
    }
    draft().apply(label, arranged(board));
    viewer().camera().fit();
  }

  /** Adds pieces to the right of a point, clear of the others, and selects them. */
  void insert(String label, List<Piece> pieces, Point near) {
    Board board = draft().committed();
    List<Box> taken = new ArrayList<>(sprites().values().stream().map(Sprite::bounds).toList());
    Set<Integer> ids = new HashSet<>();
    for (Piece piece : pieces) {
      Box own = piece.shape().bounds();
      Box spot = shelves.freeSpot(own, near, taken);
      taken.add(spot);
      ids.add(board.freeId());
      board = board.plus(piece, Boxes.lowerLeft(spot).minus(Boxes.lowerLeft(own)));
    }
    draft().apply(label, board);
    select(part -> ids.contains(part.key()));
  }

  private Board moved(Point by) {
    Board board = draft().committed();
    return board.withOrigins(
        selectedKeys().stream()
            .collect(Collectors.toMap(id -> id, id -> board.originOf(id).plus(by))));
  }
}
