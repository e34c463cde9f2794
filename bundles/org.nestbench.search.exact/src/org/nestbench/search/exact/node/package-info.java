/** Where one thread's search stands, and what follows from it without branching. */
@NonNullByDefault
package org.nestbench.search.exact.node;

import org.eclipse.jdt.annotation.NonNullByDefault;
