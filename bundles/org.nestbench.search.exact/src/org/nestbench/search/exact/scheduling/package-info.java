/** Which part of the search gets the time. */
@NonNullByDefault
package org.nestbench.search.exact.scheduling;

import org.eclipse.jdt.annotation.NonNullByDefault;
