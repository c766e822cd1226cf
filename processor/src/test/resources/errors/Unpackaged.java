import dev.formbind.annotation.*;

class Unpackaged {
  // error: The constant OS, of the field os, would obscure the class OS in the binder. Rename the field or the class, or put the class in a package with a lower-case name. [formbind:obscured]
  @Bind(options = "LINUX") OS os;
}

enum OS { LINUX }

class FAQ {
  @BindText String faq;

  @Check(message = "no")
  // error: The constant FAQ, of the field faq, would obscure the class FAQ in the binder. Rename the field or the class, or put the class in a package with a lower-case name. [formbind:obscured]
  static boolean asked(String faq) { return true; }
}
