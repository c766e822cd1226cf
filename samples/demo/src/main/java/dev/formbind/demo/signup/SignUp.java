package dev.formbind.demo.signup;

import static dev.formbind.annotation.Filter.ALPHANUMERIC;
import static dev.formbind.annotation.Filter.ASCII;

import dev.formbind.annotation.Bind;
import dev.formbind.annotation.BindInt;
import dev.formbind.annotation.BindText;
import dev.formbind.annotation.Check;
import dev.formbind.annotation.EnabledWhen;
import dev.formbind.annotation.FormModel;
import dev.formbind.annotation.Page;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Size;
import org.jspecify.annotations.Nullable;

/** A new account, filled in step by step. The user name is checked off the UI thread. */
@FormModel(title = "Sign up", wizard = true)
public final class SignUp {
  /** What the account costs. */
  public enum Plan {
    FREE,
    TEAM
  }

  @Page("Your account")
  @BindText(
      filter = {ALPHANUMERIC, ASCII},
      required = true,
      help = "3 to 20 letters and digits.")
  @Size(min = 3, max = 20)
  String userName = "";

  @BindText(secret = true, required = true, help = "At least 8 characters.")
  @Size(min = 8)
  String password = "";

  @BindText(label = "Confirmation", secret = true, required = true)
  String repeated = "";

  @Page("About you")
  @BindText(required = true, trim = true)
  String fullName = "";

  @BindText(required = true, trim = true)
  @Email
  String email = "";

  @BindText(mask = "(###) ###-####", emptyAsNull = true)
  @Nullable String phone;

  @Page("Your plan")
  @Bind(required = true)
  Plan plan = Plan.FREE;

  @BindInt(min = 2, max = 50)
  @EnabledWhen("team")
  int seats = 5;

  @Bind(label = "I accept the terms", required = true)
  boolean terms;

  @Check(on = "userName", message = "is already taken", slow = true)
  static boolean free(String userName) throws InterruptedException {
    return !Accounts.exists(userName);
  }

  @Check(on = "repeated", message = "must match the password")
  static boolean matching(String password, String repeated) {
    return password.equals(repeated);
  }

  static boolean team(@Nullable Plan plan) {
    return plan == Plan.TEAM;
  }
}
