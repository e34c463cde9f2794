package org.nestbench.core.wording;

/**
 * Names a setting in an error or a warning, as the user of this process knows it.
 *
 * <p>Messages travel as plain strings, among names from users' files, so they cannot be safely
 * respelled afterwards. A process has one front end, which therefore sets the spelling for all, as
 * one sets a locale. Keep no spelled name in a constant.
 */
public final class Setting {
  /** Without a front end, a setting is a key in a map of parameters. */
  private static volatile Spelling spelling =
      new Spelling() {
        @Override
        public String of(String id) {
          return '"' + id + '"';
        }

        @Override
        public String of(String id, String value) {
          return of(id + "=" + value);
        }
      };

  private Setting() {}

  /** For a front end to call as it starts. */
  public static void spellWith(Spelling chosen) {
    spelling = chosen;
  }

  public static String named(String id) {
    return spelling.of(id);
  }

  /** The setting with one of its values, as in "use ...". */
  public static String named(String id, String value) {
    return spelling.of(id, value);
  }
}
