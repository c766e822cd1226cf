package dev.formbind;

import dev.formbind.message.Message;
import dev.formbind.message.Severity;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns exceptions from an application's code into messages, without letting a secret out. */
final class Faults {
  private Faults() {}

  static boolean isError(@Nullable Message message) {
    return message != null && message.severity() == Severity.ERROR;
  }

  /** A validator, rule or converter threw: the user learns that, and the log has the rest. */
  static Message checkFailed(Throwable cause, boolean secrets) {
    System.Logger log = System.getLogger("dev.formbind");
    if (secrets) {
      log.log(System.Logger.Level.WARNING, "A check threw " + cause.getClass().getName());
    } else {
      log.log(System.Logger.Level.WARNING, "A check threw", cause);
    }
    return Message.of("check-failed");
  }

  /** A setter or constructor threw. Its own words are shown unless they hold a secret. */
  static Message refusedByModel(Exception cause, List<String> secrets, boolean onField) {
    String words = cause.getMessage();
    String code = onField ? "not-stored" : "form-not-stored";
    if (words == null || words.isBlank() || secrets.stream().anyMatch(words::contains)) {
      return Message.of(code);
    }
    return Message.of(code + "-because", words);
  }
}
