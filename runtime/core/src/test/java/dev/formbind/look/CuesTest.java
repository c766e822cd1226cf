package dev.formbind.look;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formbind.FakeToolkit;
import dev.formbind.Field;
import dev.formbind.FieldState;
import dev.formbind.Form;
import dev.formbind.Maps;
import dev.formbind.adapter.Binding;
import dev.formbind.adapter.ControlAdapter;
import dev.formbind.adapter.Link;
import dev.formbind.adapter.Status;
import dev.formbind.message.Message;
import dev.formbind.message.Phrase;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CuesTest {
  private static final Field<Map<String, Object>, String> NAME =
      Maps.text("name").withHelp(Phrase.of("Yours"));

  private Status status;

  private Link<String> link(Field<Map<String, Object>, String> field) {
    Form<Map<String, Object>> form = Maps.schema(field).form(Locale.US);
    return Binding.of(form, new FakeToolkit())
        .link(
            form.field(field),
            new ControlAdapter<>() {
              @Override
              public void attach(Link<String> link) {}

              @Override
              public void showValue(FieldState<String> state) {}

              @Override
              public void showStatus(Status next) {
                status = next;
              }

              @Override
              public void detach() {}
            });
  }

  @Test
  void aFieldTakesNoInputWhileDisabledHiddenOrReadOnly() {
    link(NAME);
    assertThat(Cues.takesInput(status)).isTrue();
    link(NAME).field().setEnabled(false);
    assertThat(Cues.takesInput(status)).isFalse();
    link(NAME).field().setVisible(false);
    assertThat(Cues.takesInput(status)).isFalse();
    link(NAME.readOnly());
    assertThat(Cues.takesInput(status)).isFalse();
  }

  @Test
  void helpIsATooltipOnlyWhereNothingElseIsButAMessageAlways() {
    FieldState<String> name = link(NAME).field();
    assertThat(Cues.tooltip(status, false, false)).isEqualTo("Yours");
    assertThat(Cues.tooltip(status, true, false)).isEmpty();
    assertThat(Cues.tooltip(status, false, true)).isEmpty();
    name.setProblem(Message.text("is taken"));
    assertThat(Cues.tooltip(status, true, true)).isEqualTo("Name is taken.");
  }

  @Test
  void aProblemFloatsBesideTheFocusAndAHintBesideTheFirstWidgetToo() {
    Link<String> link = link(NAME);
    assertThat(Cues.hasCallout(status, true, true, false)).isFalse();
    link.field().setProblem(Message.text("is taken"));
    assertThat(Cues.hasCallout(status, true, false, false)).isTrue();
    assertThat(Cues.hasCallout(status, true, true, true)).isFalse();
    assertThat(Cues.hasCallout(status, false, true, false)).isFalse();
    link.refuse(Message.text("is full"));
    assertThat(Cues.hasCallout(status, false, true, false)).isTrue();
    assertThat(Cues.hasCallout(status, false, false, false)).isFalse();
  }
}
