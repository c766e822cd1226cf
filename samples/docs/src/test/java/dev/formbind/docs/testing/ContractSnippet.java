package dev.formbind.docs.testing;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.formbind.testkit.AdapterContract;
import dev.formbind.testkit.ToolkitDriver;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

abstract class ContractSnippet {
  abstract ToolkitDriver driver();

  // snippet: testing-contract
  @TestFactory
  Stream<DynamicTest> keepsTheContract() {
    return AdapterContract.cases(driver()).stream().map(c -> dynamicTest(c.name(), c::run));
  }
  // end snippet
}
