package org.nestbench.cli;

import org.nestbench.core.wording.Spelling;

/** Settings as they are typed. */
final class OptionSpelling implements Spelling {
  @Override
  public String of(String id) {
    return "--" + id;
  }

  @Override
  public String of(String id, String value) {
    return of(id) + " " + value;
  }
}
