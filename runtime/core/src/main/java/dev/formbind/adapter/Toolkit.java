package dev.formbind.adapter;

import dev.formbind.UiThread;

/** What a {@link Binding} needs of a toolkit besides its controls. */
public interface Toolkit extends UiThread {
  /** Rings the bell. */
  void beep();
}
