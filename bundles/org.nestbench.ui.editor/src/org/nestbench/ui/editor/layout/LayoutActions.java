package org.nestbench.ui.editor.layout;

import java.util.List;
import java.util.function.BiFunction;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IEditorPart;
import org.nestbench.core.Layout;
import org.nestbench.core.Piece;
import org.nestbench.core.Placement;
import org.nestbench.core.Solution;
import org.nestbench.ui.editor.model.Placements;
import org.nestbench.ui.editor.scene.SceneAction;
import org.nestbench.ui.editor.scene.SceneActions;
import org.nestbench.ui.shared.Icons;
import org.nestbench.ui.shared.Solving;

/** The layout editor's menu items and buttons. */
final class LayoutActions extends SceneActions {
  private final LayoutScene scene;
  private final SceneAction left;
  private final SceneAction right;
  private final SceneAction mirror;
  private final SceneAction edit;
  private final SceneAction solve;
  private final SceneAction solveWith;

  LayoutActions(LayoutScene scene, IEditorPart editor) {
    super(scene);
    this.scene = scene;
    left =
        turn("Turn &Left\tR", 1)
            .showing(SceneAction.icon("turn-left"), "Turn left to the next allowed angle (R)");
    right =
        turn("Turn Ri&ght\tShift+R", -1)
            .showing(
                SceneAction.icon("turn-right"), "Turn right to the next allowed angle (Shift+R)");
    mirror =
        change("&Mirror\tM", "Mirror", Placements::mirrored)
            .showing(SceneAction.icon("mirror"), "Mirror, if the piece allows it (M)");
    edit = add("&Edit Placement...", scene::openSelection).when(() -> scene.single().isPresent());
    solve =
        add("Solve from &Here", () -> Solving.solve(editor, layout()))
            .showing(Icons.of("solve"), "Solve, starting from this layout");
    solveWith =
        add("Solve from Here &With...", () -> Solving.solveWithDialog(editor, layout()))
            .showing(
                Icons.of("solve-with"), "Choose a method and solve, starting from this layout");
    scene
        .snap()
        .showing(
            SceneAction.icon("snap"),
            "Snap to neighbours and the strip's edges; hold Shift to suspend");
  }

  @Override
  public boolean key(int code, boolean shift) {
    if (code == 'r') {
      (shift ? right : left).run();
    } else if (code == 'm') {
      mirror.run();
    }
    return code == 'r' || code == 'm';
  }

  @Override
  protected void fillTools(IContributionManager bar) {
    List.of(left, right, mirror).forEach(bar::add);
    bar.add(scene.snap().withText());
    bar.add(new Separator());
    bar.add(solve.withText());
    bar.add(solveWith);
  }

  @Override
  protected void fillEdits(IMenuManager menu) {
    List.of(edit, left, right, mirror).forEach(menu::add);
    menu.add(new Separator());
    List.of(solve, solveWith).forEach(menu::add);
  }

  @Override
  protected List<SceneAction> viewOptions() {
    return List.of(scene.snap());
  }

  private SceneAction turn(String text, int direction) {
    return change(
        text, "Turn", (placement, piece) -> Placements.turned(placement, piece, direction));
  }

  /** An action that is enabled when it would change a selected placement. */
  private SceneAction change(
      String text, String label, BiFunction<Placement, Piece, Placement> change) {
    return add(text, () -> scene.draft().apply(label, scene.withSelection(change)))
        .when(
            () -> {
              List<Placement> all = Placements.of(scene.draft().shown());
              return scene.selection().stream()
                  .anyMatch(
                      part ->
                          !change
                              .apply(all.get(part.key()), part.piece())
                              .equals(all.get(part.key())));
            });
  }

  private Layout layout() {
    return scene
        .draft()
        .committed()
        .document()
        .solution()
        .map(Solution::layout)
        .orElse(new Layout(List.of()));
  }
}
