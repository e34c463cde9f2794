/** Bounds on the positions of pairs, along the axes and both diagonals. */
@NonNullByDefault
package org.nestbench.search.exact.octagons;

import org.eclipse.jdt.annotation.NonNullByDefault;
