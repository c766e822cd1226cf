package dev.formbind;

import dev.formbind.message.Message;
import dev.formbind.message.Phrase;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A nested model within one form: a run of slots that sleep while the model is null and empty. */
final class Group {
  final Nested<?, ?> nested;
  final String path;
  final int from;
  final int to;
  private final Engine<?> engine;
  private final @Nullable Group parent;
  private final boolean hasTwin;

  /** Whether the model was null when it was loaded. */
  boolean absent;

  /** Whether live mode has made the model since. */
  boolean made;

  boolean dormant;

  Group(Engine<?> engine, @Nullable Group parent, Nested<?, ?> nested, int from, boolean hasTwin) {
    this.engine = engine;
    this.parent = parent;
    this.nested = nested;
    this.path = parent == null ? nested.name() : parent.path + "." + nested.name();
    this.from = from;
    this.to = from + nested.fields().size();
    this.hasTwin = hasTwin;
  }

  /** Returns whether the group fell asleep or woke. */
  boolean updateDormancy() {
    boolean asleep = absent;
    for (int i = from; asleep && i < to; i++) {
      asleep = !engine.slots[i].differsFromLoaded();
    }
    boolean changed = asleep != dormant;
    dormant = asleep;
    return changed;
  }

  /** The problem of a required model left empty, which its first field shows. */
  @Nullable Message absence(Slot<?> slot) {
    if (parent != null && parent.dormant) {
      return parent.absence(slot);
    }
    Message message = slot == engine.slots[from] ? absence() : null;
    if (message == null) {
      return null;
    }
    Phrase sentence = locale -> message.render(nested.label().in(locale), locale);
    return Message.sentence(sentence).withCode(message.code());
  }

  @Nullable Message absence() {
    return nested.whole.traits.judge(null, null, engine.locale);
  }

  String qualify(String label, Locale locale) {
    String qualified = hasTwin ? label + " (" + nested.label().in(locale) + ")" : label;
    return parent == null ? qualified : parent.qualify(qualified, locale);
  }
}
