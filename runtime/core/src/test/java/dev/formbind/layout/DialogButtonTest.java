package dev.formbind.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DialogButtonTest {
  @ParameterizedTest
  @CsvSource({
    "Windows 11, false, false, OK Cancel",
    "Windows 11, false, true, OK Cancel Apply",
    "Windows 11, true, true, Back Next Finish Cancel",
    "Mac OS X, false, false, Cancel OK",
    "Linux, false, true, Apply Cancel OK",
    "Linux, true, false, Cancel Back Next Finish",
  })
  void buttonsStandInThePlatformsOrder(String os, boolean wizard, boolean apply, String texts) {
    assertThat(DialogButton.row(os, wizard, apply))
        .map(button -> button.caption(Locale.US).text())
        .containsExactly(texts.split(" "));
  }

  @Test
  void aButtonSpeaksTheLocalesLanguage() {
    assertThat(DialogButton.CANCEL.caption(Locale.GERMANY).text()).isEqualTo("Abbrechen");
  }
}
