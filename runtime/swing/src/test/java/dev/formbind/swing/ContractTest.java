package dev.formbind.swing;

import dev.formbind.testkit.AdapterContract;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class ContractTest {
  @TestFactory
  Stream<DynamicTest> keepsTheAdapterContract() {
    return AdapterContract.cases(new SwingDriver()).stream()
        .map(each -> DynamicTest.dynamicTest(each.name(), each::run));
  }
}
