package dev.formbind;

import java.util.concurrent.CompletableFuture;

/** The thread of a toolkit, to which a bound form is confined. */
public interface UiThread {
  /** Whether the caller is on this thread. */
  boolean isCurrent();

  /** Runs a task on this thread, later. Called from any thread. */
  void execute(Runnable task);

  /**
   * Keeps handling events until the future is done. Called on this thread, which is also the one
   * that completes the future.
   */
  void await(CompletableFuture<?> done);

  /** How to get onto this thread, such as {@code "SwingUtilities.invokeLater"}. */
  String remedy();
}
