/** Writes the proof of a bound down, as docs/certificates.md describes it. */
@NonNullByDefault
package org.nestbench.search.exact.certify;

import org.eclipse.jdt.annotation.NonNullByDefault;
