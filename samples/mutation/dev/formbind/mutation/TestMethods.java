package dev.formbind.mutation;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.engine.JupiterTestEngine;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.ClassNameFilter;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.TagFilter;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.runner.Description;
import org.junit.runner.RunWith;
import org.junit.runner.Runner;
import org.junit.runner.manipulation.Filter;
import org.junit.runner.manipulation.Filterable;
import org.junit.runner.notification.Failure;
import org.junit.runner.notification.RunNotifier;

/**
 * Hands PIT each Jupiter method of a module, with all its cases, as one JUnit 4 test. Those tagged
 * {@code slow} are left out, and the property {@code mutation.tests} is a pattern for the classes.
 *
 * <p>PIT's own JUnit 5 plugin finds tests by running them, again for each mutated class, and takes
 * each case as a test, though the cases of a table here often share one compilation.
 */
@RunWith(TestMethods.class)
public final class TestMethods extends Runner implements Filterable {
  private static final Launcher LAUNCHER =
      LauncherFactory.create(
          LauncherConfig.builder()
              .enableTestEngineAutoRegistration(false)
              .addTestEngines(new JupiterTestEngine())
              .build());
  private static final Map<Description, DiscoverySelector> METHODS = discover();

  private Filter filter = Filter.ALL;

  public TestMethods(Class<?> self) {}

  private static Map<Description, DiscoverySelector> discover() {
    TestPlan plan =
        LAUNCHER.discover(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(
                    DiscoverySelectors.selectClasspathRoots(Set.of(Path.of("target/test-classes"))))
                .filters(
                    ClassNameFilter.includeClassNamePatterns(System.getProperty("mutation.tests")),
                    TagFilter.excludeTags("slow"))
                .build());
    Map<Description, DiscoverySelector> methods = new LinkedHashMap<>();
    for (TestIdentifier engine : plan.getRoots()) {
      for (TestIdentifier test : plan.getDescendants(engine)) {
        if (test.getSource().orElse(null) instanceof MethodSource method) {
          String name = method.getClassName() + "." + method.getMethodName();
          methods.put(
              Description.createTestDescription(TestMethods.class, name),
              DiscoverySelectors.selectUniqueId(test.getUniqueId()));
        }
      }
    }
    return methods;
  }

  @Override
  public Description getDescription() {
    Description all = Description.createSuiteDescription(TestMethods.class);
    METHODS.keySet().stream().filter(filter::shouldRun).forEach(all::addChild);
    return all;
  }

  @Override
  public void filter(Filter filter) {
    this.filter = filter;
  }

  @Override
  public void run(RunNotifier notifier) {
    for (Description method : getDescription().getChildren()) {
      notifier.fireTestStarted(method);
      LAUNCHER.execute(
          LauncherDiscoveryRequestBuilder.request().selectors(METHODS.get(method)).build(),
          new TestExecutionListener() {
            @Override
            public void executionFinished(TestIdentifier test, TestExecutionResult result) {
              if (result.getStatus() == TestExecutionResult.Status.FAILED) {
                notifier.fireTestFailure(new Failure(method, result.getThrowable().orElseThrow()));
              }
            }
          });
      notifier.fireTestFinished(method);
    }
  }
}
