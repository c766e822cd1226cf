package dev.formbind.docs.forms;

import dev.formbind.Condition;
import dev.formbind.FieldState;
import dev.formbind.Form;
import dev.formbind.Rows;
import dev.formbind.Rule;
import dev.formbind.message.Message;
import dev.formbind.message.Messages;
import dev.formbind.type.IntType;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.swing.JButton;
import org.jspecify.annotations.Nullable;

/** Using a form. */
final class FormSnippets {
  private FormSnippets() {}

  static Optional<Booking> edit(Booking booking) {
    // snippet: forms-basics
    Form<Booking> form = BookingBinder.form();
    form.load(booking);
    form.setText(BookingBinder.BEDS, "9");
    form.problems().forEach(System.out::println); // Beds must be between 1 and 8.
    form.set(BookingBinder.BEDS, 2);
    Optional<Booking> saved = form.commit();
    // end snippet
    return saved;
  }

  static void reconfigure(Form<Booking> form, JButton save) {
    // snippet: forms-run-time
    FieldState<Integer> beds = form.field(BookingBinder.BEDS);
    beds.setType(IntType.from(beds.type()).withMax(4));
    form.field(BookingBinder.ROOM).setOptions(List.of("Garden", "Attic"));
    form.field(BookingBinder.GUEST).setProblem(Message.text("already has a booking"));
    form.onChange(() -> save.setEnabled(form.isDirty()));
    // end snippet
  }

  static void offerRooms(Form<Booking> form, Function<@Nullable Integer, List<String>> roomsWith) {
    // snippet: forms-dependent
    FieldState<String> room = form.field(BookingBinder.ROOM);
    form.field(BookingBinder.BEDS).onValueChange(beds -> room.setOptions(roomsWith.apply(beds)));
    // end snippet
  }

  static void slow(Form<Booking> form, Predicate<@Nullable String> isFree) {
    // snippet: forms-slow
    Condition<Booking> free =
        Condition.of(List.of(BookingBinder.ROOM), v -> isFree.test(v.get(BookingBinder.ROOM)));
    form.addRule(
        Rule.of(free, Message.text("is taken"))
            .on(BookingBinder.ROOM)
            .slow(Duration.ofMillis(300), Duration.ofSeconds(5)));
    // end snippet
  }

  static void rows(Form<Booking> form) {
    // snippet: forms-rows
    Rows<Extra> extras = form.rows(BookingBinder.EXTRAS);
    Form<Extra> row = extras.add(extras.size());
    row.setText(ExtraBinder.ITEM, "Breakfast");
    row.set(ExtraBinder.COUNT, 2);
    // end snippet
  }

  static void reword() {
    // snippet: forms-messages
    Messages.overrideWith(locale -> ResourceBundle.getBundle("app.FormTexts", locale));
    // end snippet
  }
}
