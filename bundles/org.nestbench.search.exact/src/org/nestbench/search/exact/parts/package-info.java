/** A proof cut into parts that run apart, and put together again. */
@NonNullByDefault
package org.nestbench.search.exact.parts;

import org.eclipse.jdt.annotation.NonNullByDefault;
