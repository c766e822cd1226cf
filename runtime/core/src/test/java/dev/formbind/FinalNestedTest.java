package dev.formbind;

import static dev.formbind.Order.ADDRESS_SCHEMA;
import static dev.formbind.Order.CITY_OF_ADDRESS;
import static dev.formbind.Order.messages;
import static org.assertj.core.api.Assertions.assertThat;

import dev.formbind.Order.Address;
import dev.formbind.message.Message;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Owners that hold a nested model in a final field, and that the form has to make. */
class FinalNestedTest {
  private static final class Stop {
    final Address place;

    Stop(Address place) {
      this.place = place;
    }
  }

  private static final Nested<Stop, Address> PLACE =
      Nested.of(
          "place",
          ADDRESS_SCHEMA,
          new Property<>() {
            @Override
            public Address get(Stop stop) {
              return stop.place;
            }

            @Override
            public void set(Stop stop, Address value) {
              throw new AssertionError();
            }

            @Override
            public Write write() {
              return Write.NEVER;
            }
          });
  private static final Field<Stop, String> CITY = PLACE.field(CITY_OF_ADDRESS);

  private final Stop stored = new Stop(new Address());

  private static Schema<Stop> stops(Supplier<Stop> constructor) {
    return Schema.<Stop>builder().add(PLACE).access(Order.making(constructor)).build();
  }

  private Form<Map<String, Object>> tourWithAnEditedStop(Supplier<Stop> constructor) {
    stored.place.city = "Linz";
    var stops = Maps.field("stops", RowsType.of(stops(constructor)));
    Form<Map<String, Object>> tour = Maps.schema(stops).form(Locale.US);
    tour.load(Map.of("stops", List.of(stored)));
    tour.addRule(
        Rule.of(
                Condition.<Map<String, Object>>of(
                    List.of(stops),
                    v ->
                        v.get(stops).stream()
                            .noneMatch(
                                stop -> stop.place != null && "Oslo".equals(stop.place.city))),
                Message.text("Oslo is too far."))
            .on(stops));
    tour.rows(stops).row(0).setText(CITY, "Oslo");
    return tour;
  }

  @Test
  void aRuleOverRowsSeesTheEdit() {
    assertThat(messages(tourWithAnEditedStop(() -> new Stop(new Address()))))
        .containsExactly("Stops: Oslo is too far.");
    assertThat(stored.place.city).isEqualTo("Linz");
  }

  @Test
  void aRuleThatCannotBeShownTheEditFails() {
    for (Address place : new Address[] {null, stored.place}) {
      assertThat(tourWithAnEditedStop(() -> new Stop(place)).problems())
          .map(Problem::code)
          .containsExactly("check-failed");
      assertThat(stored.place.city).isEqualTo("Linz");
    }
  }

  @Test
  void aFormThatWasNeverLoadedFillsInWhatTheConstructorMade() {
    Form<Stop> form = stops(() -> new Stop(new Address())).form(Locale.US);
    form.setText(CITY, "Oslo");
    assertThat(form.commit().orElseThrow().place.city).isEqualTo("Oslo");
  }
}
