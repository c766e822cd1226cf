package dev.formbind.docs.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formbind.testkit.FormTester;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class PartyFormTest {
  // snippet: testing-form
  private final FormTester<Party> tester =
      FormTester.of(PartyBinder.form(Locale.US), new Party("Ada", "", List.of()));

  @Test
  void keysAreFiltered() {
    tester
        .field(PartyBinder.HOST)
        .enter("Zo3e")
        .assertText("Zoe")
        .assertRefused("Host cannot contain “3”.");
    tester.field(PartyBinder.PHONE).paste("555 0199").assertText("555-0199");
    assertThat(tester.commit()).isEqualTo(new Party("Zoe", "555-0199", List.of()));
  }

  @Test
  void aMinorBlocksTheCommit() {
    tester
        .addRow(PartyBinder.GUESTS)
        .field(GuestBinder.AGE)
        .enter("17")
        .assertNoShownProblem()
        .leave()
        .assertShownProblem("Age must be between 18 and 120.");
    tester.assertCommitFails("Guests, row 1: Age must be between 18 and 120.");
  }
  // end snippet
}
