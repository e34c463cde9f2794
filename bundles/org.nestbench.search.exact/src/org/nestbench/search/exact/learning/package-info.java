/** From a conflict to a clause, and the record of why it holds. */
@NonNullByDefault
package org.nestbench.search.exact.learning;

import org.eclipse.jdt.annotation.NonNullByDefault;
