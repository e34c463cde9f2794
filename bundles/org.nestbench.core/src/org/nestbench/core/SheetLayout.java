package org.nestbench.core;

import java.util.List;

/** One sheet in use: its kind, and its pieces in the sheet's coordinates, the locked ones too. */
public record SheetLayout(int sheetId, List<Placement> placements) {
  public SheetLayout {
    placements = List.copyOf(placements);
  }
}
