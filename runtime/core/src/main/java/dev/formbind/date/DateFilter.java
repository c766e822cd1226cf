package dev.formbind.date;

import dev.formbind.Edit;
import dev.formbind.Verdict;
import dev.formbind.text.Characters;
import dev.formbind.text.KeyFilter;
import java.util.Locale;
import java.util.OptionalInt;

/** Refuses the characters that no way of writing a value uses. */
final class DateFilter extends KeyFilter {
  private final Notation notation;
  private final Locale locale;

  DateFilter(Notation notation, Locale locale) {
    super(Notation.LIMIT);
    this.notation = notation;
    this.locale = locale;
  }

  @Override
  protected Verdict judge(Edit edit) {
    Verdict verdict = withinLimit(edit, edit.inserted());
    if (verdict instanceof Verdict.Refuse) {
      return verdict;
    }
    OptionalInt refused = edit.inserted().codePoints().filter(c -> !belongs(c)).findFirst();
    return refused.isEmpty()
        ? verdict
        : Verdict.refuse(Characters.refusal(refused.getAsInt(), false));
  }

  private boolean belongs(int character) {
    return Folding.forWords(Character.toString(character))
        .chars()
        .allMatch(c -> c == ' ' || Folding.isDigit(c) || notation.uses((char) c, locale));
  }
}
