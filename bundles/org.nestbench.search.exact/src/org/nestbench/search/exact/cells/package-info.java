/** The problem as the search sees it: shrunk pieces, their order, and the cells of each pair. */
@NonNullByDefault
package org.nestbench.search.exact.cells;

import org.eclipse.jdt.annotation.NonNullByDefault;
