package dev.formbind.background;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;

/** Daemon threads that exist only while there is work for them. */
public final class Background {
  private static final ThreadFactory DAEMONS =
      task -> {
        Thread thread = new Thread(task, "formbind-background");
        thread.setDaemon(true);
        return thread;
      };
  private static final ExecutorService WORKERS =
      java.util.concurrent.Executors.newCachedThreadPool(DAEMONS);
  private static final ScheduledThreadPoolExecutor TIMER = timer();

  private Background() {}

  /** Runs a task that may block. */
  public static Future<?> submit(Runnable task) {
    return WORKERS.submit(task);
  }

  /** Runs a brief task after a delay. A cancelled task is let go at once. */
  public static Future<?> after(long millis, Runnable task) {
    return TIMER.schedule(task, millis, TimeUnit.MILLISECONDS);
  }

  private static ScheduledThreadPoolExecutor timer() {
    ScheduledThreadPoolExecutor timer = new ScheduledThreadPoolExecutor(1, DAEMONS);
    timer.setRemoveOnCancelPolicy(true);
    timer.setKeepAliveTime(30, TimeUnit.SECONDS);
    timer.allowCoreThreadTimeOut(true);
    return timer;
  }
}
