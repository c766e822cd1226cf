package dev.formbind;

import dev.formbind.background.Background;
import dev.formbind.message.Message;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One run of a slow check. Its answer, or its time-out, comes back through the form's mailbox. */
final class Errand {
  private static final ThreadLocal<@Nullable Errand> CURRENT = new ThreadLocal<>();

  private final Mailbox mailbox;
  private final Supplier<@Nullable Message> check;
  private final Consumer<@Nullable Message> answered;
  private final long timeoutMillis;

  private volatile boolean cancelled;
  private @Nullable Future<?> timer;
  private @Nullable Future<?> work;

  Errand(
      Mailbox mailbox,
      Supplier<@Nullable Message> check,
      Consumer<@Nullable Message> answered,
      long timeoutMillis) {
    this.mailbox = mailbox;
    this.check = check;
    this.answered = answered;
    this.timeoutMillis = timeoutMillis;
  }

  /** Whether the calling thread runs an errand whose answer is no longer wanted. */
  static boolean isCancelled() {
    Errand errand = CURRENT.get();
    return errand != null && errand.cancelled;
  }

  /** Sets or shortens the delay. Does nothing once the check has begun. */
  synchronized void startAfter(long millis) {
    if (work == null) {
      stopTimer();
      timer = Background.after(millis, this::begin);
    }
  }

  synchronized void cancel() {
    cancelled = true;
    stopTimer();
    if (work != null) {
      work.cancel(true);
    }
  }

  private synchronized void begin() {
    if (work == null && !cancelled) {
      timer = Background.after(timeoutMillis, () -> deliver(Message.of("check-timed-out")));
      work = Background.submit(this::ask);
    }
  }

  private void ask() {
    Message answer = Message.of("check-failed");
    CURRENT.set(this);
    try {
      answer = check.get();
    } finally {
      CURRENT.remove();
      deliver(answer);
    }
  }

  private void deliver(@Nullable Message answer) {
    if (!cancelled) {
      mailbox.post(
          () -> {
            if (!cancelled) {
              answered.accept(answer);
            }
          });
    }
  }

  private void stopTimer() {
    if (timer != null) {
      timer.cancel(false);
    }
  }
}
