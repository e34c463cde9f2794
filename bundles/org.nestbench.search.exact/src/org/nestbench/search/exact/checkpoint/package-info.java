/** Proofs that outlive their process. */
@NonNullByDefault
package org.nestbench.search.exact.checkpoint;

import org.eclipse.jdt.annotation.NonNullByDefault;
