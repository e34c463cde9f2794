package org.nestbench.certificate;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/**
 * Follows the steps of a search. If a layout exists, it lies in one of the open branches; a branch
 * closes when what is known in it contradicts itself.
 */
final class Replay {
  private static final int MOST_SLOTS = 1 << 20;

  /** A branch with its clauses by slot. A clause holds a choice and its values in turn. */
  private record Part(Branch branch, Map<Integer, long[]> clauses) {}

  private final Model model;
  private final Tokens in;
  private final Map<Long, Part> open = new HashMap<>();

  Replay(Model model, Tokens in) {
    this.model = model;
    this.in = in;
  }

  /** Reads up to the line {@code end}. */
  void run() throws IOException, Refusal {
    open(0, new Branch(model));
    long id = 0;
    for (String word = in.nextLine(); !word.equals("end"); word = in.nextLine()) {
      Part part = open.get(id);
      if (word.equals("in")) {
        id = in.number();
      } else if (part == null) {
        // A closed branch needs no more steps, and its parts are closed with it.
        while (!in.atLineEnd()) {
          in.word();
        }
      } else {
        switch (word) {
          case "derive" -> follow(part);
          case "trim" -> trim(part.branch);
          case "learn" -> learn(part);
          case "split" -> split(part.branch);
          default -> throw new Refusal("expected a step, or the line 'end'");
        }
        if (part.branch.contradicted) {
          open.remove(id);
          in.hold(-part.branch.bytes());
          in.hold(-part.clauses.values().stream().mapToLong(Replay::bytesOf).sum());
        }
      }
    }
    Refusal.unless(open.isEmpty(), "the proof ends with a branch still open");
  }

  private void open(long id, Branch branch) throws Refusal {
    Refusal.unless(!open.containsKey(id), "a branch with that number is open already");
    if (!branch.contradicted) {
      in.hold(branch.bytes());
      open.put(id, new Part(branch, new HashMap<>()));
    }
  }

  private void trim(Branch branch) throws IOException, Refusal {
    while (!in.atLineEnd()) {
      int choice = in.integer(0, model.choices.size() - 1);
      if (!branch.contradicted) {
        branch.trim(choice);
      }
    }
  }

  private void split(Branch branch) throws IOException, Refusal {
    long id = in.number();
    int choice = in.integer(0, model.choices.size() - 1);
    long values = in.number();
    Branch other = branch.copy();
    other.restrict(choice, values);
    branch.restrict(choice, ~values);
    open(id, other);
  }

  /** A clause holds if a contradiction follows when none of its choices has a listed value. */
  private void learn(Part part) throws IOException, Refusal {
    int slot = in.integer(0, MOST_SLOTS - 1);
    long[] clause = new long[2 * in.integer(0, model.choices.size())];
    part.branch.suppose();
    for (int k = 0; k < clause.length; k += 2) {
      clause[k] = in.integer(0, model.choices.size() - 1);
      clause[k + 1] = in.number();
      part.branch.restrict((int) clause[k], ~clause[k + 1]);
    }
    follow(part);
    Refusal.unless(part.branch.contradicted, "the clause does not follow from its reasons");
    part.branch.retract();
    part.branch.contradicted = clause.length == 0;
    long[] replaced = part.clauses.put(slot, clause);
    in.hold(bytesOf(clause) - (replaced == null ? 0 : bytesOf(replaced)));
  }

  /** The rest of a line: choices to clip, clauses to apply, and perhaps rows to add up. */
  private void follow(Part part) throws IOException, Refusal {
    Branch branch = part.branch;
    while (in.atNumber()) {
      int reason = in.integer(-MOST_SLOTS, model.choices.size() - 1);
      if (branch.contradicted) {
        continue;
      }
      if (reason >= 0) {
        branch.clip(reason);
      } else {
        long[] clause = part.clauses.get(-1 - reason);
        if (clause == null) {
          throw new Refusal("a reason is a clause that was never learned");
        }
        apply(clause, branch);
      }
    }
    if (!in.atLineEnd()) {
      RowSum sum = new RowSum(model, branch);
      while (!in.atLineEnd()) {
        sum.readRow(in.word(), in);
      }
      Refusal.unless(
          branch.contradicted || sum.isFalse(), "the rows do not add up to a contradiction");
      branch.contradicted = true;
    }
  }

  private static void apply(long[] clause, Branch branch) throws Refusal {
    int possible = 0;
    int count = 0;
    for (int k = 0; k < clause.length; k += 2) {
      if ((branch.values[(int) clause[k]] & clause[k + 1]) != 0) {
        possible = k;
        count++;
      }
    }
    Refusal.unless(count <= 1, "a reason is a clause that forces nothing");
    branch.restrict((int) clause[possible], clause[possible + 1]);
  }

  private static long bytesOf(long[] clause) {
    return 80 + 8L * clause.length;
  }
}
