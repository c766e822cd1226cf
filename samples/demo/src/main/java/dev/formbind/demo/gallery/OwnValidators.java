package dev.formbind.demo.gallery;

import static dev.formbind.demo.gallery.Exhibit.named;

import dev.formbind.Converter;
import dev.formbind.Edit;
import dev.formbind.FieldState;
import dev.formbind.FieldValidator;
import dev.formbind.Form;
import dev.formbind.InputFilter;
import dev.formbind.LoneField;
import dev.formbind.Presenter;
import dev.formbind.Problem;
import dev.formbind.Reading;
import dev.formbind.Verdict;
import dev.formbind.annotation.Bind;
import dev.formbind.annotation.BindInt;
import dev.formbind.annotation.BindText;
import dev.formbind.message.Message;
import dev.formbind.swing.SwingBinding;
import dev.formbind.type.IntType;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import javax.swing.ButtonGroup;
import javax.swing.JRadioButton;
import javax.swing.JTextField;
import org.jspecify.annotations.Nullable;

/** Validators, filters and converters of one's own; lone controls; the bell; and presenters. */
record OwnValidators(
    @BindInt(validators = Even.class, help = "A validator: an even number.") int pins,
    @BindText(inputFilters = Capitals.class, help = "A filter: capitals.") String code,
    @Bind(converter = Durations.class, help = "A converter: minutes:seconds.") Duration lap) {

  private static final IntType<Integer> PERCENT = IntType.of(int.class).withRange(10, 400);

  static Exhibit exhibit() {
    Exhibit exhibit = new Exhibit();
    Form<OwnValidators> form = OwnValidatorsBinder.form();
    SwingBinding<OwnValidators> binding =
        exhibit.generate(form, new OwnValidators(8, "", Duration.ofSeconds(95))).binding();
    addLoneControls(exhibit);
    exhibit.option(
        "At most 40 pins",
        () ->
            form.field(OwnValidatorsBinder.PINS)
                .addValidator(pins -> pins <= 40 ? null : Message.text("must not exceed 40")));
    exhibit.option(
        "No spaces in the code",
        () ->
            form.field(OwnValidatorsBinder.CODE)
                .addInputFilter(
                    edit ->
                        edit.inserted().contains(" ")
                            ? Verdict.refuse(Message.text("is one word"))
                            : Verdict.accept()));
    exhibit.option(
        "No bell in this form",
        () -> {
          form.setBell(false);
          return () -> form.setBell(true);
        });
    exhibit.option(
        "No bell anywhere",
        () -> {
          Form.setBellEverywhere(false);
          return () -> Form.setBellEverywhere(true);
        });
    addPresenters(exhibit, binding);
    return exhibit;
  }

  /** Two fields with no model share one definition, and each keeps its own value. */
  private static void addLoneControls(Exhibit exhibit) {
    JTextField widthField = named("width", new JTextField(5));
    JTextField heightField = named("height", new JTextField(5));
    exhibit.row("Width and height, with no model", widthField, heightField);
    LoneField<Integer> width = LoneField.of("Width", PERCENT, 100);
    SwingBinding.attach(width, widthField);
    width.state().onChange(() -> exhibit.say("The last valid width is " + width.value() + "."));
    exhibit.option("Width up to 1000", width.state(), type -> PERCENT.withMax(1000));
    Deque<LoneField<Integer>> height = new ArrayDeque<>();
    Runnable attach =
        () -> {
          height.push(LoneField.of("Height", PERCENT, 100));
          SwingBinding.attach(height.element(), heightField);
        };
    attach.run();
    exhibit.option(
        "No validator on the height",
        () -> {
          height.pop().close();
          return attach::run;
        });
  }

  private static void addPresenters(Exhibit exhibit, SwingBinding<?> binding) {
    Presenter own =
        new Presenter() {
          @Override
          public void show(FieldState<?> field, @Nullable Problem problem) {
            exhibit.say(problem == null ? "" : problem.message());
          }
        };
    JRadioButton inline = new JRadioButton("Inline", true);
    JRadioButton box = new JRadioButton("In a message box");
    JRadioButton below = new JRadioButton("Below");
    inline.addActionListener(event -> binding.presentWith(Presenter.inline()));
    box.addActionListener(event -> binding.presentInMessageBox(exhibit));
    below.addActionListener(event -> binding.presentWith(own));
    ButtonGroup group = new ButtonGroup();
    List.of(inline, box, below).forEach(group::add);
    exhibit.row("Errors are shown", inline, box, below);
  }

  static final class Even implements FieldValidator<Integer> {
    @Override
    public @Nullable Message validate(Integer value) {
      return value % 2 == 0 ? null : Message.text("must be even");
    }
  }

  static final class Capitals implements InputFilter {
    @Override
    public Verdict filter(Edit edit) {
      return Verdict.insert(edit, edit.inserted().toUpperCase(Locale.ROOT));
    }
  }

  static final class Durations implements Converter<Duration> {
    @Override
    public String format(Duration value, Locale locale) {
      return String.format(Locale.ROOT, "%d:%02d", value.toMinutes(), value.toSecondsPart());
    }

    @Override
    public Reading<Duration> parse(String text, Locale locale) {
      return text.matches("\\d{1,4}:[0-5]\\d")
          ? Reading.of(Duration.parse("PT" + text.replace(':', 'M') + "S"))
          : Reading.failed(Message.text("must be written like 1:35"));
    }
  }
}
