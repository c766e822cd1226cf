package dev.formbind.swt.text;

import dev.formbind.Edit;
import dev.formbind.FieldState;
import dev.formbind.swt.change.Changes;
import dev.formbind.type.NumberType;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Spinner;
import org.jspecify.annotations.Nullable;

/**
 * Makes a spinner show its field's text, whatever that is.
 *
 * <p>A spinner has no setText, and writes its own number over what was typed when it is left:
 * clamped, rounded, and 0 for nothing. But each such write passes through Verify, where other text
 * can be put in its place. So the native number only serves to tell when an arrow was clicked.
 *
 * @param <V> the field's value
 */
public final class SpinnerEntry<V> implements Entry {
  private static final Pattern WHOLE = Pattern.compile("-?[0-9]{1,10}");

  private final Spinner spinner;
  private final FieldState<V> field;
  private final int reach = Spinner.LIMIT - 1;
  private final char separator;
  private @Nullable String forced;
  private int last;

  /** Takes over a spinner until the changes are undone. */
  public SpinnerEntry(Spinner spinner, FieldState<V> field, Changes changes) {
    this.spinner = spinner;
    this.field = field;
    int minimum = spinner.getMinimum();
    int maximum = spinner.getMaximum();
    int digits = spinner.getDigits();
    int increment = spinner.getIncrement();
    int page = spinner.getPageIncrement();
    changes.onUndo(
        spinner,
        () -> {
          long scaled = Math.round(nearest() * Math.pow(10, digits));
          int selection = (int) Math.max(minimum, Math.min(maximum, scaled));
          spinner.setValues(selection, minimum, maximum, digits, increment, page);
        });
    spinner.setValues(0, 0, 1, 1, 1, 1);
    separator = spinner.getText().contains(",") ? ',' : '.';
    spinner.setValues(0, -reach, reach, 0, 1, 1);
    changes.listen(
        spinner,
        SWT.Verify,
        event -> {
          // SWT has already refused all but digits; here the field's filter decides.
          event.doit = true;
          if (forced != null && !event.text.isEmpty()) {
            event.text = forced;
          }
        });
    changes.listen(spinner, SWT.Modify, event -> last = spinner.getSelection());
  }

  @Override
  public Control control() {
    return spinner;
  }

  @Override
  public String text() {
    return spinner.getText();
  }

  @Override
  public void setText(String text) {
    int number = (int) Math.max(-reach, Math.min(reach, Math.round(nearest())));
    forced = text;
    try {
      // It writes nothing unless its number differs from its text.
      if (text().equals(Integer.toString(number))) {
        spinner.setSelection(number == 0 ? 1 : 0);
      }
      spinner.setSelection(number);
    } finally {
      forced = null;
    }
    last = spinner.getSelection();
  }

  @Override
  public @Nullable Point selection() {
    return null;
  }

  @Override
  public void select(int start, int end) {}

  @Override
  public int typedAt(int reported) {
    int caret = SpinnerCaret.of(spinner);
    return caret < 0 ? reported : caret;
  }

  @Override
  public int limit() {
    return spinner.getTextLimit();
  }

  @Override
  public @Nullable String ownWrite(Edit edit) {
    String before = edit.text().toString();
    boolean plain = WHOLE.matcher(before).matches();
    int number = spinner.getSelection();
    // GTK and SWT round a half in different directions.
    if (edit.end() - edit.start() != before.length()
        || !WHOLE.matcher(edit.inserted()).matches()
        || Math.abs(Long.parseLong(edit.inserted()) - number)
            > (plain || before.isEmpty() ? 0 : 1)) {
      return null;
    }
    long moved = (long) number - last;
    last = number;
    V value = null;
    if (number == nativeReading(before) || Math.abs(number) == reach) {
      return before;
    } else if (Math.abs(moved) == 1 || (!plain && Math.abs(moved) == 2)) {
      boolean readable = before.isBlank() || field.get() != null;
      value = readable ? field.type().step(field.get(), Long.signum(moved)) : null;
    } else if (moved != 0 && field.type() instanceof NumberType<V> type) {
      // The application has called setSelection.
      value = type.fromDecimal(BigDecimal.valueOf(number));
    }
    return value == null ? before : field.type().format(value, field.form().locale());
  }

  /** The whole number that the spinner makes of a text: as much of its start as C can read. */
  private long nativeReading(String text) {
    Matcher start =
        Pattern.compile("\\s*[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]+)?")
            .matcher(separator == ',' ? text.replace('.', '_').replace(',', '.') : text);
    double number = start.lookingAt() ? Double.parseDouble(start.group()) : 0;
    return (long) (number + Math.copySign(0.5, number));
  }

  private double nearest() {
    return field.get() instanceof Number number ? number.doubleValue() : 0;
  }
}
