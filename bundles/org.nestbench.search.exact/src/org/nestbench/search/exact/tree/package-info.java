/** Branching, on one thread and on several. */
@NonNullByDefault
package org.nestbench.search.exact.tree;

import org.eclipse.jdt.annotation.NonNullByDefault;
