package dev.formbind.benchmarks.screen;

import java.util.List;

/** The twelve controls of a customer. */
public final class Screen {
  public final Box<String> firstName = new Box<>("");
  public final Box<String> lastName = new Box<>("");
  public final Box<String> email = new Box<>("");
  public final Box<String> street = new Box<>("");
  public final Box<String> city = new Box<>("");
  public final Box<String> postcode = new Box<>("");
  public final Box<String> age = new Box<>("");
  public final Box<String> children = new Box<>("");
  public final Box<String> height = new Box<>("");
  public final Box<String> score = new Box<>("");
  public final Box<String> credit = new Box<>("");
  public final Box<Boolean> newsletter = new Box<>(false);

  /** The text boxes, in the order of the model's fields. */
  public final List<Box<String>> texts =
      List.of(
          firstName, lastName, email, street, city, postcode, age, children, height, score, credit);

  /** Makes the controls as good as new, so that making them is no part of a measurement. */
  public void reset() {
    for (int i = 0; i < texts.size(); i++) {
      texts.get(i).reset();
    }
    newsletter.reset();
  }
}
