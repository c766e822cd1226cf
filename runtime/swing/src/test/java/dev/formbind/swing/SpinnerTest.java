package dev.formbind.swing;

import static dev.formbind.swing.Card.AGE;
import static dev.formbind.swing.Card.CREDIT;
import static dev.formbind.swing.Card.SINCE;
import static dev.formbind.swing.Card.field;
import static dev.formbind.swing.Screen.expect;
import static dev.formbind.swing.Screen.focus;
import static dev.formbind.swing.Screen.press;
import static dev.formbind.swing.Screen.read;
import static dev.formbind.swing.Screen.run;
import static dev.formbind.swing.Screen.show;
import static dev.formbind.swing.Screen.type;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formbind.Field;
import dev.formbind.Form;
import dev.formbind.type.DecimalType;
import java.awt.event.KeyEvent;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import javax.swing.JProgressBar;
import javax.swing.JScrollBar;
import javax.swing.JSlider;
import javax.swing.JSpinner;
import javax.swing.JTextField;
import javax.swing.SpinnerDateModel;
import javax.swing.SpinnerNumberModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@ExtendWith(Screen.class)
class SpinnerTest {
  private final Form<Card> form =
      new Card().with(SINCE, LocalDate.of(2024, 2, 28)).form(AGE, CREDIT, SINCE);
  private final JSpinner spinner = read(JSpinner::new);

  @Test
  void theApplicationSeesTheFieldsRangeAndValueAndHearsOfChanges() {
    List<Object> heard = new ArrayList<>();
    run(
        () -> {
          SwingBinding.of(form).bind(AGE, spinner);
          spinner.addChangeListener(event -> heard.add(spinner.getValue()));
          spinner.setValue(40);
          form.setText(AGE, "-");
          form.set(AGE, 41);
        });
    SpinnerNumberModel model = (SpinnerNumberModel) spinner.getModel();
    expect(
        () -> List.of(model.getMinimum(), model.getMaximum(), model.getNextValue()),
        List.of(18, 120, 42));
    expect(() -> heard, List.of(40, 41));
  }

  @Test
  void aValueThatTheFieldCannotHoldIsAnErrorAndNotRounded() {
    run(() -> SwingBinding.of(form).bind(AGE, spinner));
    assertThatThrownBy(() -> run(() -> spinner.setValue(30.5)))
        .hasMessageContaining("age holds Integer");
    expect(() -> form.get(AGE), 30);
  }

  @ParameterizedTest
  @EnumSource
  void anArrowLeavesUnreadableTextAndSaysWhy(Look look) {
    look.install();
    run(
        () -> {
          spinner.updateUI();
          SwingBinding.of(form).bind(AGE, spinner);
        });
    SwingProbe probe = new SwingProbe(spinner);
    show(spinner);
    focus(probe.inner());
    press(KeyEvent.VK_UP);
    expect(probe::text, "31");
    press(KeyEvent.VK_END);
    type(".5");
    press(KeyEvent.VK_UP);
    expect(probe::text, "31.5");
    assertThat(read(probe::callout).toString()).contains("Age must be");
  }

  @Test
  void aDecimalStepsByItsLastDigit() {
    run(
        () -> {
          SwingBinding.of(form).bind(CREDIT, spinner);
          spinner.setValue(1.5);
          spinner.setValue(spinner.getNextValue());
        });
    expect(() -> form.text(CREDIT), "1.51");
  }

  @Test
  void aDateSpinnerStepsByDaysAndSpeaksDates() {
    run(
        () -> {
          spinner.setModel(new SpinnerDateModel());
          SwingBinding.of(form).bindDate(SINCE, spinner);
        });
    show(spinner);
    focus(new SwingProbe(spinner).inner());
    press(KeyEvent.VK_UP);
    LocalDate leap = LocalDate.of(2024, 2, 29);
    expect(() -> form.get(SINCE), leap);
    expect(spinner::getValue, Date.from(leap.atStartOfDay(ZoneId.systemDefault()).toInstant()));
  }

  @Test
  void aSpinnerWorksByItselfAfterClosing() {
    run(
        () -> {
          SwingBinding.of(form).bind(AGE, spinner);
          form.close();
          spinner.setValue(spinner.getNextValue());
        });
    expect(new SwingProbe(spinner)::text, "31");
    run(
        () -> {
          ((JTextField) new SwingProbe(spinner).inner()).setText("500");
          spinner.commitEdit();
        });
    expect(spinner::getValue, 500);
  }

  @Test
  void aScrollBarReachesTheMaximumAndAProgressBarFollows() {
    run(
        () -> {
          JScrollBar bar = new JScrollBar();
          JProgressBar progress = new JProgressBar();
          SwingBinding.of(form).bind(AGE, bar).bind(AGE, progress);
          bar.setValue(Integer.MAX_VALUE / 2);
          assertThat(form.get(AGE)).isEqualTo(120);
          assertThat(progress.getPercentComplete()).isEqualTo(1.0);
        });
  }

  @Test
  void touchingASlidersKnobDoesNotRoundTheValue() {
    run(
        () -> {
          Field<Card, Double> rate =
              field("rate", DecimalType.of(double.class).withRange("0", "10"));
          Form<Card> rates = new Card().with(rate, 2.7).form(rate);
          JSlider slider = new JSlider();
          SwingBinding.of(rates).bind(rate, slider);
          slider.setValueIsAdjusting(true);
          slider.setValueIsAdjusting(false);
          assertThat(rates.get(rate)).isEqualTo(2.7);
        });
  }
}
