package org.nestbench.search.exact.cells;

import java.util.List;
import org.nestbench.geometry.Point;

/**
 * Cells for a pair of figures, with the obstacles that they leave out.
 *
 * @param orders directions in which the second figure is not behind the first
 * @param partPairs the index of a part of the first figure and of one of the second, for each
 *     no-fit polygon
 */
public record Table(Cells cells, List<Point> orders, List<int[]> partPairs) {}
