package dev.formbind.benchmarks.model;

import dev.formbind.annotation.FormModel;
import jakarta.validation.constraints.AssertTrue;

/** A customer with a constraint that only Hibernate Validator can judge. */
@FormModel
public class VettedCustomer extends Customer {
  @AssertTrue(message = "Nobody has more children than years.")
  public boolean isPlausible() {
    return getAge() == null || getChildren() == null || getChildren() < getAge();
  }
}
