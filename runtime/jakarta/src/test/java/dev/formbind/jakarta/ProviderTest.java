package dev.formbind.jakarta;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formbind.Form;
import dev.formbind.Problem;
import dev.formbind.annotation.Bind;
import dev.formbind.annotation.BindInt;
import dev.formbind.annotation.BindList;
import dev.formbind.annotation.BindNested;
import dev.formbind.annotation.BindText;
import dev.formbind.annotation.FormModel;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.GroupSequence;
import jakarta.validation.Valid;
import jakarta.validation.Validation;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hibernate.validator.constraints.Length;
import org.hibernate.validator.constraints.Range;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is not compiled, through generated binders on the real Hibernate Validator. */
class ProviderTest {
  interface Strict {}

  interface Later {}

  @GroupSequence({Strict.class, Later.class})
  interface InTurn {}

  @Verified
  @FormModel(name = "Trip")
  static class Trip implements Verified.Model {
    @BindInt int start = 1;
    @BindInt private int end = 2;

    @BindText
    @NotBlank
    @Length(max = 5)
    String title = "Alps";

    @BindText
    @Size(min = 2, groups = Strict.class)
    @Pattern(regexp = "\\d+", groups = Later.class)
    String code = "";

    @Bind(options = {"a", " "})
    List<@NotBlank String> tags = new ArrayList<>();

    @BindNested @Valid @NotNull Stop base = new Stop("Bern", 1);
    @BindList List<@Valid Stop> stops = new ArrayList<>(List.of(base, new Stop("Chur", 2)));
    int writes;
    boolean insured = true;

    int getEnd() {
      return end;
    }

    void setEnd(int end) {
      this.end = end;
      writes++;
    }

    @BindInt(readOnly = true)
    @Max(value = 30, message = "cannot be ${validatedValue}")
    int getDays() {
      return end - start;
    }

    @AssertTrue
    boolean isInsured() {
      return insured;
    }

    @Override
    public boolean verify(ConstraintValidatorContext context) {
      return start != 13
          && (end >= start || Verified.Faults.on("end", "is before the start", context));
    }
  }

  @FormModel(name = "Stop")
  record Stop(@BindText @NotBlank String town, @BindInt @Range(min = 1, max = 9) int nights) {}

  private final Trip trip = new Trip();
  private final Form<Trip> form = TripBinder.form(Locale.US);

  @BeforeEach
  void load() {
    form.load(trip);
  }

  static List<String> problems(Form<?> form) {
    return form.problems().stream().map(each -> each.path() + "|" + each.message()).toList();
  }

  @Test
  void aClassLevelViolationThatNamesAPropertyIsShownThereAndTheModelIsUnchanged() {
    form.setText(TripBinder.END, "0");
    assertThat(problems(form)).containsExactly("end|End is before the start.");
    assertThat(form.commit()).isEmpty();
    assertThat(trip).extracting(Trip::getEnd, model -> model.writes).containsExactly(2, 0);
    form.setText(TripBinder.START, "0");
    assertThat(form.commit()).containsSame(trip);
    assertThat(trip).extracting(Trip::getEnd, model -> model.writes).containsExactly(0, 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "start;13;constraint.verified;|The model is wrong.",
        "title;'';constraint.not-blank;title|Title is required.",
        "title;Andorra;constraint.length;title|Title length must be between 0 and 5.",
        "base.nights;10;constraint.range;base.nights|Nights must be between 1 and 9.",
        "base.town;'';constraint.not-blank;base.town|Town is required.",
        "end;40;constraint.max;|Days cannot be 39."
      })
  void oneFaultGivesOneMessageInItsPlace(String field, String text, String code, String problem) {
    form.setText(form.schema().field(field).orElseThrow(), text);
    assertThat(problems(form)).containsExactly(problem);
    assertThat(form.problems().get(0).code()).isEqualTo(code);
    assertThat(form.commit()).isEmpty();
  }

  @Test
  void aContainerConstraintLandsOnItsFieldAndARowsOnItsCell() {
    form.set(TripBinder.TAGS, List.of("a", " "));
    form.rows(TripBinder.STOPS).row(1).setText(StopBinder.NIGHTS, "0");
    assertThat(problems(form))
        .containsExactly(
            "tags|Tags must not be blank.",
            "stops[1].nights|Stops, row 2: Nights must be between 1 and 9.");
    assertThat(trip.tags).isEmpty();
    assertThat(trip.stops.get(1).nights()).isEqualTo(2);
  }

  @Test
  void aMissingNestedModelIsReportedOnce() {
    trip.base = null;
    form.load(trip);
    assertThat(problems(form)).containsExactly("base.town|Base is required.");
  }

  @Test
  void theGeneratedValidatorAsksTheProviderTooInTheGivenLanguage() {
    assertThat(TripValidator.validate(trip)).isEmpty();
    trip.insured = false;
    assertThat(TripValidator.validate(trip, Locale.GERMANY))
        .extracting(Problem::message)
        .containsExactly("Insured muss wahr sein.");
  }

  @Test
  void groupsAndSequencesApplyWhenAskedFor() {
    assertThat(problems(form)).isEmpty();
    form.validateWith(JakartaValidation.standard().withGroups(InTurn.class));
    assertThat(form.problems()).extracting(Problem::code).containsExactly("constraint.size");
    form.setText(TripBinder.CODE, "ab");
    assertThat(form.problems()).extracting(Problem::code).containsExactly("constraint.pattern");
    form.setText(TripBinder.CODE, "12");
    assertThat(form.commit()).isPresent();
    assertThatThrownBy(() -> JakartaValidation.standard().withGroups(String.class))
        .hasMessageContaining("must be an interface");
  }

  @Test
  void anApplicationSuppliesItsOwnProvider() {
    try (ValidatorFactory factory =
        Validation.byDefaultProvider()
            .configure()
            .addProperty("hibernate.validator.fail_fast", "true")
            .buildValidatorFactory()) {
      form.setText(TripBinder.TITLE, "Andorra");
      form.set(TripBinder.TAGS, List.of(" "));
      assertThat(problems(form)).hasSize(2);
      form.validateWith(JakartaValidation.of(factory.getValidator()));
      assertThat(problems(form)).hasSize(1);
      form.setText(TripBinder.TITLE, "Alps");
      form.validateWith(JakartaValidation.of(factory));
      form.setLocale(Locale.GERMANY);
      assertThat(problems(form)).containsExactly("tags|Tags darf nicht leer sein.");
    }
  }

  @FormModel(name = "Essay")
  static class Essay {
    @BindText
    @Pattern(regexp = "(a|b)*")
    String compiled = "";

    @BindText
    @Pattern(regexp = "(a|b)*", message = "is not ${'ab'}")
    String provided = "";
  }

  @ParameterizedTest
  @ValueSource(strings = {"compiled", "provided"})
  void aPatternThatOverflowsTheStackIsAProblemOnItsField(String field) {
    Form<Essay> essay = EssayBinder.form(Locale.US);
    essay.load(new Essay());
    essay.setText(essay.schema().field(field).orElseThrow(), "ab".repeat(400_000));
    assertThat(essay.problems())
        .singleElement()
        .extracting(Problem::path, Problem::code)
        .containsExactly(field, "constraint.too-long-to-check");
  }
}
