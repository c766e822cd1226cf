package dev.formbind.demo.signup;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formbind.demo.Look;
import dev.formbind.demo.Samples;
import dev.formbind.demo.User;
import java.util.concurrent.Future;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SignUpWizardTest {
  @ParameterizedTest
  @EnumSource
  void eachStepIsCheckedBeforeTheNext(Look look) throws Exception {
    try (User user = new User(look)) {
      Future<String> printed = Samples.open(user, "signup", "Sign up");
      user.type("admin\tanalytical\tanalytic\n").sees("User name is already taken.");
      user.sees("Confirmation must match the password.").sees("Step 1 of 3");
      user.photograph("signup");

      // Next is pressed as soon as the name is typed, and waits for the answer.
      user.enter("repeated", "analytical").enter("userName", "ada\n").sees("Step 2 of 3");
      user.awaitFocusIn("fullName");
      user.type("Ada King\tada\t5550100199\n").sees("Email must be an address like");
      user.photograph("signup-about");
      user.enter("email", "ada@example.org\n").sees("Step 3 of 3");
      user.click("Finish").sees("must be ticked");
      user.photograph("signup-plan");
      user.click("terms").click("Finish");

      assertThat(User.result(printed))
          .contains("userName = ada", "phone = (555) 010-0199", "terms = Yes")
          .doesNotContain("analytical");
    }
  }
}
