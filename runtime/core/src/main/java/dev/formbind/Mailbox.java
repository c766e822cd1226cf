package dev.formbind;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;

/**
 * Carries tasks from other threads to a form's own. A bound form gets them through its toolkit; one
 * with no toolkit picks them up whenever it is asked about its problems.
 */
final class Mailbox {
  private final BlockingQueue<Runnable> tasks = new LinkedBlockingQueue<>();
  private final Engine<?> engine;
  private @Nullable CompletableFuture<Void> waiter;

  Mailbox(Engine<?> engine) {
    this.engine = engine;
  }

  /** Called from any thread. */
  void post(Runnable task) {
    tasks.add(task);
    UiThread ui = engine.ui;
    if (ui != null) {
      ui.execute(this::drain);
    }
  }

  void drain() {
    for (Runnable task = tasks.poll(); task != null && !engine.closed; task = tasks.poll()) {
      task.run();
    }
  }

  /**
   * Waits for the form to change. Returns false if the thread was interrupted or the UI has gone.
   */
  boolean awaitChange() {
    UiThread ui = engine.ui;
    if (ui != null) {
      CompletableFuture<Void> change = new CompletableFuture<>();
      waiter = change;
      ui.await(change);
      return change.isDone();
    }
    try {
      tasks.take().run();
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  void changed() {
    CompletableFuture<Void> change = waiter;
    if (change != null) {
      waiter = null;
      change.complete(null);
    }
  }
}
