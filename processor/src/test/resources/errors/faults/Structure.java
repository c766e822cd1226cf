package faults;

import dev.formbind.annotation.*;
import java.util.*;

class Structure {
  static class Plain {}

  static class Unannotated extends Sound {}

  static class Row {
    @BindText String name;

    Row(int id) {}
  }

  static class Holder {
    // error: Plain has no bound fields. Add @Bind... annotations to it, or use @Bind with a converter. [formbind:not-a-model]
    @BindNested Plain plain;
    // error: Unannotated has no binder. Put @FormModel on it. [formbind:no-binder]
    @BindNested Unannotated heir;
    // error: A new row cannot be made, because Row has no constructor without parameters. Add one that is not private, or set readOnly = true. [formbind:row-not-creatable]
    @BindList List<Row> rows;
  }

  static class Node {
    // error: A model cannot contain itself: Node.children > Node. Leave one of these fields unbound. [formbind:cycle]
    @BindList List<Node> children;
  }

  static class Hen {
    // error: A model cannot contain itself: Hen.egg > Egg.hen > Hen. Leave one of these fields unbound. [formbind:cycle]
    @BindNested Egg egg;
  }

  static class Egg {
    // error: A model cannot contain itself: Egg.hen > Hen.egg > Egg. Leave one of these fields unbound. [formbind:cycle]
    @BindNested Hen hen;
  }

  /** Has no fault of its own, so it gets no error and no binder. */
  static class Farm {
    @BindNested Hen hen;
  }
}
