package dev.formbind.javafx;

import dev.formbind.testkit.AdapterContract;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class FxContractTest {
  @TestFactory
  Stream<DynamicTest> keepsTheContract() {
    return AdapterContract.cases(new FxDriver()).stream()
        .map(each -> DynamicTest.dynamicTest(each.name(), each::run));
  }
}
