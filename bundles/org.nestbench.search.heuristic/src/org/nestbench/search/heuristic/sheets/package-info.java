/** Which sheets to use, and which pieces go on each. */
@NonNullByDefault
package org.nestbench.search.heuristic.sheets;

import org.eclipse.jdt.annotation.NonNullByDefault;
