package dev.formbind.docs.testing;

import dev.formbind.annotation.BindList;
import dev.formbind.annotation.BindText;
import dev.formbind.annotation.Filter;
import java.util.List;

// snippet: testing-model
record Party(
    @BindText(filter = Filter.ALPHA, required = true) String host,
    @BindText(mask = "###-####") String phone,
    @BindList List<Guest> guests) {}
// end snippet
