package dev.formbind.layout;

import dev.formbind.message.Messages;
import java.util.List;
import java.util.Locale;

/** A button of a generated dialog. */
public enum DialogButton {
  /** Commits and closes. */
  OK,
  /** Closes and changes nothing. */
  CANCEL,
  /** Commits and stays. */
  APPLY,
  /** Goes to a wizard's previous page. */
  BACK,
  /** Goes to a wizard's next page, if this one is valid. */
  NEXT,
  /** Commits and closes a wizard. */
  FINISH;

  /** The buttons of a dialog from the leading edge, in the order of this platform. */
  public static List<DialogButton> row(boolean wizard, boolean apply) {
    return row(System.getProperty("os.name", ""), wizard, apply);
  }

  static List<DialogButton> row(String os, boolean wizard, boolean apply) {
    // Windows puts the affirmative button first; macOS and GNOME put it last.
    boolean windows = os.startsWith("Windows");
    if (wizard) {
      return windows ? List.of(BACK, NEXT, FINISH, CANCEL) : List.of(CANCEL, BACK, NEXT, FINISH);
    }
    if (apply) {
      return windows ? List.of(OK, CANCEL, APPLY) : List.of(APPLY, CANCEL, OK);
    }
    return windows ? List.of(OK, CANCEL) : List.of(CANCEL, OK);
  }

  /** The button's text. */
  public String text(Locale locale) {
    return Messages.get("ui." + name().toLowerCase(Locale.ROOT), locale);
  }
}
