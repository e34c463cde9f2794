/** Bounds short of a whole proof: probes of short strips, and weighted area. */
@NonNullByDefault
package org.nestbench.search.exact.bounds;

import org.eclipse.jdt.annotation.NonNullByDefault;
