package dev.formbind;

/** Undoes one registration. Closing it twice does no harm. */
@FunctionalInterface
public interface Subscription extends AutoCloseable {
  @Override
  void close();
}
