package dev.formbind.swing;

import java.awt.AWTEvent;
import java.awt.AWTException;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.KeyboardFocusManager;
import java.awt.Robot;
import java.awt.datatransfer.StringSelection;
import java.awt.event.AWTEventListener;
import java.awt.event.KeyEvent;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import javax.swing.Timer;

/** Real key events. Nothing here waits for Swing, so it can be used on any thread. */
final class Keyboard {
  static final Robot ROBOT = robot();

  private static final String SHIFTED = "!@#$%^&*()_+:\"?";
  private static final String UNSHIFTED = "1234567890-=;'/";

  private Keyboard() {}

  private static Robot robot() {
    try {
      return new Robot();
    } catch (AWTException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Holds the keys down in order, then lets them go. */
  static void press(int... keys) {
    for (int key : keys) {
      ROBOT.keyPress(key);
    }
    for (int i = keys.length - 1; i >= 0; i--) {
      ROBOT.keyRelease(keys[i]);
    }
  }

  static void pressKeypadDecimal() {
    press(KeyEvent.VK_NUM_LOCK);
    press(KeyEvent.VK_DECIMAL);
    press(KeyEvent.VK_NUM_LOCK);
  }

  static void type(char c) {
    if (SHIFTED.indexOf(c) >= 0) {
      press(
          KeyEvent.VK_SHIFT,
          KeyEvent.getExtendedKeyCodeForChar(UNSHIFTED.charAt(SHIFTED.indexOf(c))));
    } else if (c >= 'A' && c <= 'Z') {
      press(KeyEvent.VK_SHIFT, c);
    } else if (c < 128) {
      press(KeyEvent.getExtendedKeyCodeForChar(c));
    } else {
      afterInput(
          () ->
              focused()
                  .dispatchEvent(
                      new KeyEvent(
                          focused(),
                          KeyEvent.KEY_TYPED,
                          EventQueue.getMostRecentEventTime(),
                          0,
                          KeyEvent.VK_UNDEFINED,
                          c)));
    }
  }

  static void paste(String text) {
    java.awt.Toolkit.getDefaultToolkit()
        .getSystemClipboard()
        .setContents(new StringSelection(text), null);
    press(KeyEvent.VK_CONTROL, KeyEvent.VK_V);
  }

  static Component focused() {
    return KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner();
  }

  /** A task, and the key whose return it waits for. */
  private record Marker(int key, Runnable task) {}

  /** Used in turn, so that a key that was sent twice cannot answer for the next task. */
  private static final int[] MARKER_KEYS = {
    KeyEvent.VK_F7, KeyEvent.VK_F9, KeyEvent.VK_F11, KeyEvent.VK_F12
  };

  private static final AtomicInteger SENT = new AtomicInteger();
  private static final Queue<Marker> WAITING = new ConcurrentLinkedQueue<>();

  static {
    AWTEventListener listener =
        event -> {
          if (event instanceof KeyEvent key
              && key.getID() == KeyEvent.KEY_RELEASED
              && WAITING.stream().anyMatch(marker -> marker.key == key.getKeyCode())) {
            key.consume();
            Marker marker;
            do {
              marker = WAITING.remove();
              EventQueue.invokeLater(marker.task);
            } while (marker.key != key.getKeyCode());
          }
        };
    java.awt.Toolkit.getDefaultToolkit().addAWTEventListener(listener, AWTEvent.KEY_EVENT_MASK);
  }

  /** Sends a key that does nothing, and runs the task once it has come back. */
  static void afterInput(Runnable task) {
    Marker marker = new Marker(MARKER_KEYS[SENT.getAndIncrement() % MARKER_KEYS.length], task);
    WAITING.add(marker);
    send(marker);
  }

  /** A key can get lost while the focus is moving, so it is sent until it comes back. */
  private static void send(Marker marker) {
    if (WAITING.contains(marker)) {
      press(marker.key);
      Timer again = new Timer(2_000, event -> send(marker));
      again.setRepeats(false);
      again.start();
    }
  }

  static void forgetWaiting() {
    WAITING.clear();
  }
}
