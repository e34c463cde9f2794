package org.nestbench.mip.method;

import org.nestbench.core.InputException;
import org.nestbench.core.wording.Setting;

/** A model is past the size limit. */
final class TooLarge extends InputException {
  private static final long serialVersionUID = 1;

  TooLarge(String size) {
    super(
        "the model would have "
            + size
            + "; use "
            + Setting.named("method", "auto")
            + " for a job of this size, or raise "
            + Setting.named(MipParameters.MAX_BINARIES.id()));
  }
}
