package dev.formbind;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Finds the secrets of a form, so that words from an application's code do not let one out. */
final class Secrets {
  private Secrets() {}

  /** Whether a form, its rows or the form that holds it can have a secret. */
  static boolean mayBeIn(Engine<?> engine) {
    for (Slot<?> slot : engine.slots) {
      if (isSecret(slot.traits.type)) {
        return true;
      }
    }
    return engine.parent != null && mayBeIn(engine.parent.engine);
  }

  private static boolean isSecret(FieldType<?> type) {
    if (type instanceof RowsType<?> rows) {
      List<? extends Field<?, ?>> fields = rows.schema().fields();
      for (int i = 0; i < fields.size(); i++) {
        if (isSecret(fields.get(i).type())) {
          return true;
        }
      }
    }
    return type.isSecret();
  }

  /** Every secret text of a form and its rows: as typed, as stored and as loaded. */
  static List<String> of(Engine<?> engine) {
    List<String> found = new ArrayList<>();
    for (Slot<?> slot : engine.slots) {
      if (slot instanceof RowsSlot<?> list) {
        list.rows.forEach(row -> found.addAll(of(row.engine)));
      } else if (slot.traits.type.isSecret()) {
        collect(slot, found);
      }
    }
    return found;
  }

  private static <V> void collect(Slot<V> slot, List<String> out) {
    for (V secret : Arrays.asList(slot.value, slot.stored, slot.loaded)) {
      if (secret != null && !slot.traits.type.isEmpty(secret)) {
        out.add(slot.traits.type.format(secret, slot.locale()));
      }
    }
  }

  /** Sees through trimming, a change of case, and the commas of {@code Arrays.toString}. */
  static boolean quotes(String words, String secret) {
    String bare = bare(secret);
    return words.contains(secret) || (!bare.isEmpty() && bare(words).contains(bare));
  }

  private static String bare(String text) {
    return text.replaceAll("[\\s,]", "").toUpperCase(Locale.ROOT);
  }
}
