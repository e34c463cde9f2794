/** Bounds along the axes and both diagonals, for pieces with slanted edges. */
@NonNullByDefault
package org.nestbench.search.exact.octagons;

import org.eclipse.jdt.annotation.NonNullByDefault;
