/** How messages name settings. For Nestbench's own bundles; it may change in any release. */
@NonNullByDefault
package org.nestbench.core.wording;

import org.eclipse.jdt.annotation.NonNullByDefault;
