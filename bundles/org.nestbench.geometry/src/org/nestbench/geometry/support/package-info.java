/** Shared by our own bundles, and no part of the API. */
@NonNullByDefault
package org.nestbench.geometry.support;

import org.eclipse.jdt.annotation.NonNullByDefault;
