package org.nestbench.mip;

import java.util.Locale;
import org.nestbench.core.service.Parameter;
import org.nestbench.core.wording.Setting;

/** Counts the rows of a family that can run into millions, and ends it at the user's limit. */
public final class CutBudget {
  /** List this among a generator's parameters. */
  public static final Parameter LIMIT =
      Parameter.of(
          "cut-limit",
          "Rows in a large cut family",
          "The most rows of each family of cuts among three pieces; the largest pieces come first.",
          Parameter.Kind.INTEGER,
          "100000");

  private final NestingModel model;
  private final String family;
  private final long limit;
  private long taken;
  private boolean spent;

  public CutBudget(NestingModel model, String family) {
    this.model = model;
    this.family = family;
    this.limit = Long.parseLong(model.valueOf(LIMIT));
  }

  /** Whether one more row may be added. The first refusal is logged. */
  public boolean take() {
    if (taken < limit) {
      taken++;
    } else if (!spent) {
      spent = true;
      String message = "%s: stopped at %,d rows; %s allows more";
      model.log(String.format(Locale.ROOT, message, family, taken, Setting.named(LIMIT.id())));
    }
    return !spent;
  }

  /** Whether a row has been refused. */
  public boolean isSpent() {
    return spent;
  }
}
