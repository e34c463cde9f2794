/** Linear programmes that find, shorten and polish layouts. */
@NonNullByDefault
package org.nestbench.search.exact.lp;

import org.eclipse.jdt.annotation.NonNullByDefault;
