/** Finds pieces that fit each other tightly, and makes a job in which they move as one. */
@NonNullByDefault
package org.nestbench.search.heuristic.cluster;

import org.eclipse.jdt.annotation.NonNullByDefault;
