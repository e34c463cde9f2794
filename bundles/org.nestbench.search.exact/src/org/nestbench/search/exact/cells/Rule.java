package org.nestbench.search.exact.cells;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.nestbench.core.service.Parameter;
import org.nestbench.core.solve.SolveOptions;

/** What the search does to be quick. None is needed for a right answer, so each has a switch. */
public enum Rule {
  BOXES("Clip undecided pairs to their boxes"),
  SLANTS("Tighten boxes along slanted edges"),
  DIAGONALS("Bound the diagonals too, while the larger pieces are placed"),
  DOMINANCE("Drop cells that their neighbours cover"),
  LEARNING("Learn from conflicts and jump back"),
  COPIES("Order identical pieces"),
  FLIPS("Rule out flipped layouts"),
  PROBES("Probe short lengths"),
  BANDS("Bound the length by weighted area");

  public static final Parameter PARAMETER =
      new Parameter(
          "rules",
          "Pruning rules",
          "The rules that the exact search uses. They change its speed, not its answer.",
          Parameter.Kind.CHOICES,
          String.join(",", Arrays.stream(values()).map(Rule::id).toList()),
          Arrays.stream(values()).map(rule -> Parameter.Choice.of(rule.id(), rule.title)).toList());

  private final String title;

  Rule(String title) {
    this.title = title;
  }

  public static Set<Rule> chosenIn(SolveOptions options) {
    List<String> ids = Parameter.idsIn(options.valueOf(PARAMETER));
    Set<Rule> rules = EnumSet.allOf(Rule.class);
    rules.removeIf(rule -> !ids.contains(rule.id()));
    return rules;
  }

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
