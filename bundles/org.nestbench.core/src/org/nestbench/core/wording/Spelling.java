package org.nestbench.core.wording;

/** How a front end writes a setting, given by its id, in the middle of a sentence. */
public interface Spelling {
  String of(String id);

  String of(String id, String value);
}
