package dev.formbind.javafx.page;

import dev.formbind.look.Hold;
import javafx.geometry.Dimension2D;
import javafx.scene.layout.GridPane;
import org.jspecify.annotations.Nullable;

/** The grid of a page, which stays as it is during a click. */
final class Lines extends GridPane {
  private final Hold hold;
  private final Runnable again = this::requestLayout;
  private @Nullable Dimension2D laidOut;
  private double needed;
  private int count;

  Lines(Hold hold) {
    this.hold = hold;
  }

  /** The index of a new line. The grid's own count of rows leaves out those that are hidden. */
  int next() {
    return count++;
  }

  @Override
  protected void layoutChildren() {
    Dimension2D size = new Dimension2D(getWidth(), getHeight());
    if (size.equals(laidOut) && hold.defers(again)) {
      return;
    }
    laidOut = size;
    needed = super.computePrefHeight(getWidth());
    super.layoutChildren();
  }

  /** Help wraps, so the height that a window asks for has to be that at the preferred width. */
  @Override
  protected double computePrefHeight(double width) {
    return laidOut != null && hold.defers(again)
        ? needed
        : super.computePrefHeight(width < 0 ? prefWidth(-1) : width);
  }

  @Override
  protected double computeMinHeight(double width) {
    return computePrefHeight(width);
  }
}
