package dev.formbind.adapter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formbind.FakeToolkit;
import dev.formbind.Field;
import dev.formbind.FieldState;
import dev.formbind.Form;
import dev.formbind.Maps;
import dev.formbind.Presenter;
import dev.formbind.Problem;
import dev.formbind.message.Message;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class BindingTest {
  private static final Field<Map<String, Object>, String> NAME = Maps.text("name").required();
  private static final Field<Map<String, Object>, String> CITY = Maps.text("city").required();

  private final Form<Map<String, Object>> form = Maps.schema(NAME, CITY).form(Locale.US);
  private final Binding<Map<String, Object>> binding = Binding.of(form, new FakeToolkit());
  private final List<String> heard = new ArrayList<>();

  @Test
  void aFailedCommitRevealsAndThenFocusesTheFirstBadField() {
    FakeControl<String> city = FakeControl.on(binding, form.field(CITY));
    FakeControl<String> name = FakeControl.on(binding, form.field(NAME));
    binding.onReveal(field -> name.calls.add("reveal " + field));
    assertThat(form.commit()).isEmpty();
    assertThat(name.calls).containsExactly("ERROR", "reveal name", "focus");
    assertThat(city.calls).containsExactly("ERROR");
  }

  @Test
  void panelsThatAreBoundApartActAsOne() {
    FakeControl<String> name = FakeControl.on(binding, form.field(NAME));
    binding.summarize((tone, lines) -> heard.add(lines));
    FakeControl<String> city =
        FakeControl.on(Binding.of(form, new FakeToolkit()), form.field(CITY));
    assertThat(form.commit()).isEmpty();
    assertThat(name.calls).containsExactly("ERROR", "focus");
    assertThat(city.calls).containsExactly("ERROR");
    assertThat(heard).containsExactly("");
  }

  @Test
  void commitCollectsFromEveryControlEvenIfOneCloses() {
    for (Field<Map<String, Object>, String> field : List.of(NAME, CITY)) {
      binding.link(
          form.field(field),
          new FakeControl<>() {
            @Override
            public void collect() {
              link.textEdited("held");
              link.close();
            }
          });
    }
    assertThat(form.commit()).contains(Map.of("name", "held", "city", "held"));
  }

  @Test
  void theSummaryHasTheToneOfItsOwnProblems() {
    FakeControl.on(binding, form.field(NAME));
    binding.summarize((tone, lines) -> heard.add(tone.name()));
    form.setText(CITY, "Oslo");
    form.field(CITY).setProblem(Message.text("is far").asWarning());
    assertThat(form.isValid()).isFalse();
    form.field(CITY).setProblem(Message.text("is far"));
    assertThat(heard).containsExactly("NONE", "WARNING", "ERROR");
  }

  @Test
  void theSummaryHoldsWhatNoControlShows() {
    FakeControl.on(binding, form.field(NAME));
    binding.summarize((tone, lines) -> heard.add(lines));
    form.commit();
    form.setText(NAME, "Ada");
    form.setText(CITY, "Oslo");
    assertThat(heard).containsExactly("", "City is required.", "");
  }

  @Test
  void aListOfProblemsEndsAfterTen() {
    Problem problem = form.problems().get(0);
    assertThat(Binding.lines(Collections.nCopies(10, problem)).lines())
        .hasSize(10)
        .doesNotContain("…");
    assertThat(Binding.lines(Collections.nCopies(30, problem)).lines()).hasSize(11).endsWith("…");
  }

  @Test
  void anotherPresenterTakesOverWhatIsShownButScreenReadersAreStillTold() {
    FakeControl<String> name = FakeControl.on(binding, form.field(NAME));
    form.commit();
    binding.presentWith(
        new Presenter() {
          @Override
          public void show(FieldState<?> field, Problem problem) {
            heard.add(field + ": " + problem);
          }
        });
    assertThat(name.status.tone()).isEqualTo(Status.Tone.NONE);
    assertThat(name.status.message()).isEmpty();
    assertThat(name.status.announcement()).isEqualTo("Name is required.");
    form.setText(NAME, "Ada");
    assertThat(heard).containsExactly("name: Name is required.", "name: null");
  }

  @Test
  void aMessageBoxListsTheErrorsOfAFailedCommit() {
    binding.presentInMessageBox((title, text) -> heard.add(title + ": " + text));
    form.setText(NAME, "Ada");
    form.field(NAME).setProblem(Message.text("is short").asWarning());
    form.commit();
    assertThat(heard).containsExactly("Please check your entries: City is required.");
  }

  @Test
  void aProblemWhoseControlWasTakenOffIsUntold() {
    FakeControl<String> name = FakeControl.on(binding, form.field(NAME));
    FakeControl.on(binding, form.field(CITY));
    form.commit();
    assertThat(Binding.untold(form)).isEmpty();
    name.link.close();
    assertThat(Binding.untold(form)).isEqualTo("Name is required.");
  }

  @Test
  void aControlThatRejectsItsFieldIsLeftAsItWas() {
    FakeControl<String> slider =
        new FakeControl<>() {
          @Override
          public void configure(FieldState<String> field) {
            Scale.of(field, 0, 100);
          }
        };
    assertThatThrownBy(() -> binding.link(form.field(NAME), slider))
        .hasMessageContaining("name is not a number");
    form.setText(NAME, "Ada");
    assertThat(slider.calls).containsExactly("attach", "detach");
  }

  @Test
  void aControlIsNotTouchedFromTheWrongThreadOrAfterClose() {
    FieldState<String> name = form.field(NAME);
    FakeControl<String> control = new FakeControl<>();
    assertThatThrownBy(CompletableFuture.runAsync(() -> binding.link(name, control))::join)
        .hasCauseInstanceOf(IllegalStateException.class)
        .hasMessageContaining("FakeToolkit.execute");
    form.close();
    assertThatThrownBy(() -> binding.link(name, control)).isInstanceOf(IllegalStateException.class);
    assertThat(control.calls).isEmpty();
  }

  @Test
  void closingTheFormDetachesEveryControl() {
    FakeControl<String> name = FakeControl.on(binding, form.field(NAME));
    FakeControl<String> city = FakeControl.on(binding, form.field(CITY));
    form.close();
    assertThat(List.of(name.calls, city.calls)).containsOnly(List.of("detach"));
  }
}
