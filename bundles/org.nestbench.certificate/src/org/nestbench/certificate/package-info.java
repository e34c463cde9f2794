/**
 * Checks certificates of lower bounds, as docs/certificates.md describes them. Start reading at
 * {@link org.nestbench.certificate.Checker}. From the other bundles it takes only the job and its
 * outlines. The methods call its checks of geometry before they report a bound.
 */
@NonNullByDefault
package org.nestbench.certificate;

import org.eclipse.jdt.annotation.NonNullByDefault;
