package dev.formbind.javafx.window;

import dev.formbind.adapter.Toolkit;
import java.awt.GraphicsEnvironment;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;

/** The JavaFX application thread. */
public final class ApplicationThread implements Toolkit {
  @Override
  public boolean isCurrent() {
    return Platform.isFxApplicationThread();
  }

  @Override
  public void execute(Runnable task) {
    Platform.runLater(task);
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // The loop is the waiting.
  public void await(CompletableFuture<?> done) {
    if (!done.isDone()) {
      Object key = new Object();
      done.whenComplete((result, failure) -> Platform.exitNestedEventLoop(key, null));
      Platform.enterNestedEventLoop(key);
    }
  }

  @Override
  public String remedy() {
    return "Platform.runLater";
  }

  /** JavaFX has no bell. AWT's is rung from another thread, since the first ring starts AWT. */
  @Override
  public void beep() {
    java.util.concurrent.ForkJoinPool.commonPool()
        .execute(
            () -> {
              if (!GraphicsEnvironment.isHeadless()) {
                java.awt.Toolkit.getDefaultToolkit().beep();
              }
            });
  }
}
