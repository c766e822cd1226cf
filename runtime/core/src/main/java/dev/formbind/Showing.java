package dev.formbind;

import java.util.ArrayList;
import java.util.List;

/** When the user gets to see a problem: after leaving an edited field, or trying to commit. */
final class Showing {
  private Showing() {}

  /** At most one problem for each field, then those of the whole form. */
  static List<Problem> problems(Engine<?> engine) {
    List<Problem> out = new ArrayList<>();
    for (Slot<?> slot : engine.slots) {
      Problem problem = slot.shownProblem();
      if (problem != null) {
        out.add(problem);
      }
    }
    if (engine.general.revealed) {
      engine.general.collect(out);
    }
    return out;
  }

  static void revealAll(Engine<?> engine) {
    for (Slot<?> slot : engine.slots) {
      slot.reveal();
    }
    engine.general.revealed = true;
  }

  /** The user has left a field that they edited: show its problems, and those it caused. */
  static void left(Slot<?> slot) {
    slot.editing = false;
    if (!slot.hasOwnError() && !(slot instanceof RowsSlot<?>)) {
      slot.tidy();
    }
    slot.revealed = true;
    slot.engine.touch(slot);
    for (Watch<?> reader : slot.readers) {
      if (reader instanceof RuleRun<?> rule) {
        rule.revealIfFilledIn();
      }
    }
    Audit audit = slot.engine.root.audit;
    if (audit != null) {
      Blame.reveal(slot.engine, audit);
    }
    if (slot.engine.parent != null) {
      left(slot.engine.parent);
    }
  }
}
