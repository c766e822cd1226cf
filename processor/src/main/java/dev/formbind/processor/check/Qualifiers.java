package dev.formbind.processor.check;

import com.palantir.javapoet.ClassName;
import dev.formbind.processor.diagnostic.Fault;
import dev.formbind.processor.diagnostic.Reporter;
import dev.formbind.processor.diagnostic.Site;
import dev.formbind.processor.model.Names;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The user's classes with which a binder starts an expression, as in {@code Tier.GOLD}. There Java
 * takes a name for a variable if one of that name is in scope.
 */
final class Qualifiers {
  private final Map<ClassName, Site> sites = new LinkedHashMap<>();

  /** Notes a class and what calls for it, and returns the class. */
  ClassName add(ClassName type, Site site) {
    sites.putIfAbsent(type, site);
    return type;
  }

  List<ClassName> all() {
    return List.copyOf(sites.keySet());
  }

  /**
   * Reports each class that a constant would obscure. Other variables can be named to make way.
   *
   * @param constants the path of each field, by its constant
   */
  void check(Map<String, String> constants, Reporter reporter) {
    sites.forEach(
        (type, site) -> {
          String name = type.topLevelClassName().simpleName();
          String path = constants.get(name);
          if (path != null && !Names.isWrittenInFull(type)) {
            reporter.error(site, Fault.OBSCURED, name, path, name);
          }
        });
  }
}
