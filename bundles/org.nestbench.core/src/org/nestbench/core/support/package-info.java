/** Helpers that only Nestbench's own bundles share. They may change in any release. */
@NonNullByDefault
package org.nestbench.core.support;

import org.eclipse.jdt.annotation.NonNullByDefault;
