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
    log("A check threw", cause, secrets);
    return Message.of("check-failed");
  }

  /** Where there are secrets, an exception's words may quote one, and only its class is logged. */
  static void log(String what, Throwable cause, boolean secrets) {
    System.Logger log = System.getLogger("dev.formbind");
    if (secrets) {
      log.log(System.Logger.Level.WARNING, what + " " + cause.getClass().getName());
    } else {
      log.log(System.Logger.Level.WARNING, what, cause);
    }
  }

  /** Keeps the first exception of several listeners, to be thrown once all have been told. */
  @SuppressWarnings("ReferenceEquality") // An exception cannot suppress itself.
  static RuntimeException first(@Nullable RuntimeException earlier, RuntimeException next) {
    if (earlier == null || earlier == next) {
      return next;
    }
    earlier.addSuppressed(next);
    return earlier;
  }

  static void rethrow(@Nullable RuntimeException thrown) {
    if (thrown != null) {
      throw thrown;
    }
  }

  /** A setter or constructor threw. Its own words are shown unless they hold a secret. */
  static Message refusedByModel(Exception cause, List<String> secrets, boolean onField) {
    String words = cause.getMessage();
    String code = onField ? "not-stored" : "form-not-stored";
    if (words == null
        || words.isBlank()
        || secrets.stream().anyMatch(secret -> Secrets.quotes(words, secret))) {
      return Message.of(code);
    }
    return Message.of(code + "-because", words);
  }
}
