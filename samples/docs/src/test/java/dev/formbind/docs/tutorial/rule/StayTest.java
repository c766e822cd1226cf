package dev.formbind.docs.tutorial.rule;

// snippet: tutorial-test
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.formbind.testkit.FormTester;
import java.time.LocalDate;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class StayTest {
  @Test
  void aStayLastsAtLeastOneNight() {
    Stay stay = new Stay("Ada", 1, LocalDate.of(2030, 5, 1), LocalDate.of(2030, 5, 2));
    FormTester<Stay> tester = FormTester.of(StayBinder.form(Locale.US), stay);

    tester.field(StayBinder.DEPARTURE).enter("5/1/2030");
    tester.assertCommitFails("Departure must be after the arrival.");

    tester.field(StayBinder.DEPARTURE).enter("May 4, 2030");
    assertEquals(LocalDate.of(2030, 5, 4), tester.commit().departure());
  }
}
// end snippet
