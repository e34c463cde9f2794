/** Fills sheets without any waste, for pieces that were cut from whole sheets. */
@NonNullByDefault
package org.nestbench.search.heuristic.jigsaw;

import org.eclipse.jdt.annotation.NonNullByDefault;
