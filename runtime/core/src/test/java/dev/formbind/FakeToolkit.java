package dev.formbind;

import dev.formbind.adapter.Toolkit;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;

/** An event loop on the thread that made it. */
public final class FakeToolkit implements Toolkit {
  private final Thread owner = Thread.currentThread();
  private final BlockingQueue<Runnable> events = new LinkedBlockingQueue<>();
  public int beeps;

  @Override
  public boolean isCurrent() {
    return Thread.currentThread() == owner;
  }

  @Override
  public void execute(Runnable task) {
    events.add(task);
  }

  @Override
  public void await(CompletableFuture<?> done) {
    while (!done.isDone()) {
      runNext();
    }
  }

  /** Waits for one event, and runs it. */
  public void runNext() {
    try {
      events.take().run();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  @Override
  public String remedy() {
    return "FakeToolkit.execute";
  }

  @Override
  public void beep() {
    beeps++;
  }
}
