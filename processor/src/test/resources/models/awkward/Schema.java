package awkward;

import dev.formbind.annotation.*;

/** A model, and fields, named like everything that generated code itself uses. */
public class Schema {
  @BindText java.lang.String form, schema, class_, model, values, builder, instance, $cash, größe, homeURLText, line2;
  @Bind Field field;
  @Bind(options = {"LINUX", "BSD"}) OS os;

  @BindText(label = "\"$L\" */ \\u0041 \r\n\t~ é {0}", help = "{0}")
  java.lang.String odd;

  @Check(message = "Too much.")
  static boolean define(java.lang.String values, java.lang.String builder) { return !"all".equals(values); }
}
