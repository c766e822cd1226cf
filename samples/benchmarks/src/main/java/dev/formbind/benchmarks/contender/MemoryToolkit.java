package dev.formbind.benchmarks.contender;

import dev.formbind.adapter.Toolkit;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;

/** The event loop of the thread that made it. */
public final class MemoryToolkit implements Toolkit {
  private final Thread thread = Thread.currentThread();
  private final Deque<Runnable> tasks = new ArrayDeque<>();

  @Override
  public boolean isCurrent() {
    return Thread.currentThread() == thread;
  }

  @Override
  public synchronized void execute(Runnable task) {
    tasks.add(task);
    notifyAll();
  }

  @Override
  public void await(CompletableFuture<?> done) {
    try {
      while (!done.isDone()) {
        next().run();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized Runnable next() throws InterruptedException {
    while (tasks.isEmpty()) {
      wait();
    }
    return tasks.remove();
  }

  @Override
  public String remedy() {
    return "MemoryToolkit.execute";
  }

  @Override
  public void beep() {}
}
