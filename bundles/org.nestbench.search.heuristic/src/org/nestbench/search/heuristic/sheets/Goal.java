package org.nestbench.search.heuristic.sheets;

import java.util.List;

/**
 * Sheets that make a better plan if they take in a pool of pieces, or enough of it.
 *
 * @param limits for each cargo, the length that its pieces must keep to
 * @param pool the number of pieces of each kind that are to be placed
 */
record Goal(List<Cargo> cargos, double[] limits, int[] pool) {}
