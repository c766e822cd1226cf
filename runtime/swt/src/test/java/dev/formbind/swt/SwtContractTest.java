package dev.formbind.swt;

import dev.formbind.testkit.AdapterContract;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class SwtContractTest {
  @TestFactory
  Stream<DynamicTest> keepsTheContract() {
    return tests(AdapterContract.cases(new SwtDriver(false)).stream());
  }

  /** A GTK slider never takes the focus, which its other cases need. */
  @TestFactory
  Stream<DynamicTest> keepsItWithStyledTextAndSlider() {
    return tests(
        AdapterContract.cases(new SwtDriver(true)).stream()
            .filter(
                each ->
                    each.name()
                        .matches(
                            "(text|pitfall|status): .*[^)]|.*\\((TEXT|TEXT_AREA)\\)|.*(both ways|follows).*\\(SLIDER\\)")));
  }

  private static Stream<DynamicTest> tests(Stream<AdapterContract.Case> cases) {
    return cases.map(each -> DynamicTest.dynamicTest(each.name(), each::run));
  }
}
