package org.nestbench.certificate;

/** A claim that does not follow, or a file that is no whole certificate. */
public final class Refusal extends Exception {
  private static final long serialVersionUID = 1;

  Refusal(String reason) {
    super(reason);
  }

  static void unless(boolean holds, String reason) throws Refusal {
    if (!holds) {
      throw new Refusal(reason);
    }
  }
}
