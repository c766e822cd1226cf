package dev.formbind;

import dev.formbind.ModelValidator.Violation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Finds out which violations the user's edits have caused. A model validator does not say what its
 * findings depend on, so it is asked about the model with and without the edits.
 */
final class Blame {
  private Blame() {}

  /** Those of the writable edits that would give the model an error that it does not have now. */
  static Set<Slot<?>> harmfulEdits(Engine<?> root, Audit audit, Predicate<Slot<?>> writable) {
    List<Slot<?>> edits = new ArrayList<>();
    for (Slot<?> slot : root.slots) {
      if (slot.differsFromModel() && writable.test(slot)) {
        edits.add(slot);
      }
    }
    Set<Slot<?>> harmful = new HashSet<>(edits);
    if (edits.isEmpty()) {
      return harmful;
    }
    try {
      Set<String> known = audit.findingsWith(List.of()).keySet();
      if (!breaks(root, audit, edits, known)) {
        return Set.of();
      }
      List<Slot<?>> harmless = new ArrayList<>();
      for (Slot<?> edit : edits) {
        if (edits.size() > 1 && !breaks(root, audit, Traits.plus(harmless, edit), known)) {
          harmless.add(edit);
          harmful.remove(edit);
        }
      }
    } catch (RuntimeException e) {
      Faults.checkFailed(e, Secrets.mayBeIn(root));
    }
    return harmful;
  }

  private static boolean breaks(
      Engine<?> root, Audit audit, Collection<Slot<?>> edits, Set<String> known) {
    for (Map.Entry<String, Violation> found : audit.findingsWith(edits).entrySet()) {
      Violation violation = found.getValue();
      if (Faults.isError(violation.message())
          && !known.contains(found.getKey())
          && !isYetToBeFilledIn(root, violation.path())) {
        return true;
      }
    }
    return false;
  }

  /** A nested model that live mode makes starts out with its other required fields empty. */
  private static <M> boolean isYetToBeFilledIn(Engine<M> root, String path) {
    Slot<?> slot = root.schema.field(path).map(root::slot).orElse(null);
    return slot != null && slot.group != null && slot.group.absent && slot.hasOwnError();
  }

  /** Shows the violations that the model had not, unless the user has yet to reach their field. */
  static void reveal(Engine<?> engine, Audit audit) {
    audit.update();
    List<Slot<?>> unshown = new ArrayList<>();
    for (Slot<?> slot : engine.slots) {
      if (slot.violation != null && !slot.revealed && slot.isFilledIn()) {
        unshown.add(slot);
      }
    }
    boolean general = !engine.general.revealed && !engine.general.violations.isEmpty();
    if (unshown.isEmpty() && !general) {
      return;
    }
    // The user is at work in a row, so there even an old violation is worth showing.
    Set<String> old = engine.parent == null ? pathsAtFault(engine, audit) : Set.of();
    for (Slot<?> slot : unshown) {
      if (!old.contains(slot.field.name())) {
        slot.revealed = true;
        engine.touch(slot);
      }
    }
    engine.general.revealed |=
        general && old.stream().allMatch(path -> engine.schema.field(path).isPresent());
  }

  private static Set<String> pathsAtFault(Engine<?> root, Audit audit) {
    Set<String> paths = new HashSet<>();
    try {
      audit.findingsWith(List.of()).values().forEach(violation -> paths.add(violation.path()));
    } catch (RuntimeException e) {
      Faults.checkFailed(e, Secrets.mayBeIn(root));
    }
    return paths;
  }
}
