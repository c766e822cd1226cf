package dev.formbind.docs.views;

import dev.formbind.annotation.Bind;
import dev.formbind.annotation.BindInt;
import dev.formbind.annotation.BindNested;
import dev.formbind.annotation.BindText;

// snippet: views-model
record Member(
    @BindText(required = true) String name,
    @BindInt(min = 18) int age,
    @Bind boolean newsletter,
    @BindNested Member.Address address) {

  record Address(@BindText String city, @BindText String zip) {}
}
// end snippet
