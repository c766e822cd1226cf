package dev.formbind.generated.constraint;

/** {@code @AssertTrue} and {@code @AssertFalse}. */
final class Truth extends Standard<Boolean> {
  private final boolean wanted;

  Truth(Constraints origin, boolean wanted) {
    super(origin, wanted ? "AssertTrue" : "AssertFalse");
    this.wanted = wanted;
  }

  @Override
  boolean accepts(Boolean value) {
    return value == wanted;
  }

  @Override
  public boolean demandsValue() {
    return wanted;
  }
}
