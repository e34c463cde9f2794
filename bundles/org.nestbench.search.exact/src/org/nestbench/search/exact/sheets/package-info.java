/** Bounds and optima on sheets, from asking the search on a strip which copies fit on one. */
@NonNullByDefault
package org.nestbench.search.exact.sheets;

import org.eclipse.jdt.annotation.NonNullByDefault;
