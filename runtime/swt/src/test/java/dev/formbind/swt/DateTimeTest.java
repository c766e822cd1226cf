package dev.formbind.swt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formbind.Field;
import dev.formbind.type.DateType;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.DateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DateTimeTest extends Bench {
  private DateTime widget;

  private Field<Map<String, Object>, LocalDate> bound(LocalDate value, int style) {
    var field = add("since", DateType.of(LocalDate.class), value);
    widget = make(DateTime::new, SWT.DATE | style);
    open(() -> binding.bind(field, widget));
    focus(widget);
    return field;
  }

  /** The text on screen, which SWT does not make public. */
  private String drawn() throws ReflectiveOperationException {
    var getText = DateTime.class.getDeclaredMethod("getText");
    getText.setAccessible(true);
    return (String) getText.invoke(widget);
  }

  /** The text that hides the widget's own, or null. */
  private String cover() {
    return widget.getChildren()[0] instanceof CLabel label && label.getSize().x > 50
        ? label.getText()
        : null;
  }

  private boolean looksEmpty() {
    return "".equals(cover());
  }

  @ParameterizedTest
  @ValueSource(ints = {SWT.NONE, SWT.DROP_DOWN})
  void aTypedDateReachesTheFormWithNoEnter(int style) {
    var since = bound(LocalDate.of(1920, 1, 15), style);
    press(SWT.ARROW_RIGHT, 0);
    String before = Screen.read(this::drawn);
    type("12");
    assertThat(Screen.read(this::drawn)).isNotEqualTo(before);
    holds(since, dateOnShow());
  }

  @Test
  void aDayThatTheMonthLacksDoesNotStayOnShow() {
    var since = bound(LocalDate.of(2021, 2, 10), SWT.DROP_DOWN);
    for (int part = 0; part < 2; part++) {
      press(SWT.ARROW_RIGHT, 0);
      type("31");
      holds(since, dateOnShow());
    }
  }

  private LocalDate dateOnShow() {
    return DateType.of(LocalDate.class).parse(Screen.read(this::drawn), Locale.US).value();
  }

  @ParameterizedTest
  @CsvSource({",", "1600-02-29"})
  void aValueThatTheWidgetCannotHoldIsShownOverItAndKept(LocalDate value) {
    var since = bound(value, SWT.DROP_DOWN);
    press(SWT.ARROW_RIGHT, 0);
    assertThat(commit()).isTrue();
    holds(since, value);
    Screen.expect(this::cover, value == null ? "" : "2/29/1600");
    press(SWT.ARROW_UP, 0);
    Screen.expect(this::cover, null);
    holds(since, dateOnShow());
    press(SWT.DEL, 0);
    holds(since, null);
    Screen.expect(this::looksEmpty, true);
  }

  @Test
  void spaceTakesTheDateThatAnEmptyWidgetHides() {
    var since = bound(null, SWT.DROP_DOWN);
    type(" ");
    Screen.expect(this::looksEmpty, false);
    holds(since, dateOnShow());
  }

  @Test
  void twoWidgetsShareADateAndTime() {
    var at = add("at", DateType.of(LocalDateTime.class), LocalDateTime.of(2020, 1, 2, 3, 4, 5));
    DateTime date = make(DateTime::new, SWT.CALENDAR);
    DateTime time = make(DateTime::new, SWT.TIME);
    open(() -> binding.bind(at, date).bind(at, time));
    Screen.run(() -> date.setDate(2021, 5, 7));
    click(date);
    holds(at, LocalDateTime.of(2021, 6, 7, 3, 4, 5));
    Screen.run(() -> time.setTime(22, 30, 0));
    assertThat(commit()).isTrue();
    assertThat(model).containsEntry("at", LocalDateTime.of(2021, 6, 7, 22, 30));
  }
}
