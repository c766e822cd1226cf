package dev.formbind.testkit;

import java.util.List;

/**
 * Reads and works one widget for the {@link AdapterContract}, on the toolkit's thread. Every answer
 * comes from the widget, never from the form, and every text is as it is drawn: where the toolkit
 * would take {@code <html>}, {@code &} or {@code _} for markup, that is left out.
 */
public interface Probe {
  /**
   * What the widget shows.
   *
   * <ul>
   *   <li>Any widget with text, a spinner and a password too: that text, with {@code \n} for a line
   *       break.
   *   <li>A check box: {@code true} or {@code false}.
   *   <li>A slider: its position.
   *   <li>A date: the ISO date.
   *   <li>Choices: the chosen items from the top, joined by {@code ", "}; empty if there are none.
   * </ul>
   */
  String text();

  /**
   * The items of a choice, from the top; a slider's lowest and highest positions; or a table's
   * rows, each as its cells joined by {@code "|"}.
   */
  List<String> items();

  /** Where the selected text starts, or the caret if none is selected. */
  int selectionStart();

  /** Where the selected text ends, or the caret if none is selected. */
  int selectionEnd();

  /** The caption tied to the widget. Asked only in a generated dialog. */
  String label();

  /** Whether the widget takes input. */
  boolean isEnabled();

  /** Whether the widget is on screen: visible, and on the page on show. */
  boolean isShowing();

  /** Whether keys go to the widget or a part of it, such as its editor. */
  boolean isFocused();

  /** Whether the widget has the mark of an error. */
  boolean isMarked();

  /** The error, hint or other message shown on or beside the widget; empty if there is none. */
  String message();

  /** What the toolkit gives a screen reader as the description; empty if there is none. */
  String description();

  /** Asks for the focus, for the window too. Repeated until {@link #isFocused}. */
  void focus();

  /** Selects text, with the caret at the end. */
  void select(int start, int end);

  /**
   * Picks as a user would, so that the widget fires its events: the item with this text (toggling
   * it among several choices), a slider's position, or an ISO date.
   */
  void pick(String item);

  /** Selects a table's row, and opens a cell's editor with the focus and all its text selected. */
  void editCell(int row, int column);
}
