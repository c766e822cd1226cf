package dev.formbind.processor.model;

/** One bound property of a model. */
public record Member(
    String name, Content content, Transport transport, Captions captions, Demands demands) {
  /** The name of its constant in the binder. */
  public String constant() {
    return Names.constant(name);
  }
}
