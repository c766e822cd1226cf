package dev.formbind.demo.settings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formbind.demo.Look;
import dev.formbind.demo.Samples;
import dev.formbind.demo.User;
import java.awt.event.KeyEvent;
import java.util.concurrent.Future;
import javax.swing.JSpinner;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SettingsDialogTest {
  @ParameterizedTest
  @EnumSource
  void conditionsFollowTheirFieldsAndOkTurnsToTheBadTab(Look look) throws Exception {
    try (User user = new User(look)) {
      Future<String> printed = Samples.open(user, "settings", "Settings");
      user.enter("fontSize", "9\t").sees("Font size is hard to read below 10 pt.");
      user.click("autosave");
      JSpinner interval = user.find("autosaveMinutes", JSpinner.class);
      User.await("the interval to be disabled", () -> !interval.isEnabled());

      user.click("Network").seesNo("Password");
      user.click("proxy").press(KeyEvent.VK_DOWN).type("\n").click("signIn").sees("Password");
      user.enter("port", "80800").enter("user", "ada").enter("password", "lovelace");
      user.click("Notifications");
      user.photograph("settings-notifications");
      user.click("General");
      user.photograph("settings-general");

      user.click("OK").sees("Host is required.").sees("Port must be between 1 and 65535.");
      user.awaitFocusIn("host");
      user.photograph("settings");

      user.type("proxy.example").enter("port", "3128\n");
      assertThat(User.result(printed))
          .contains(
              "fontSize = 9", "autosave = No", "host = proxy.example", "port = 3128", "user = ada")
          .doesNotContain("lovelace");
    }
  }
}
