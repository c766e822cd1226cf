package dev.formbind.docs.testing;

import dev.formbind.annotation.BindInt;

// snippet: testing-row-model
record Guest(@BindInt(min = 18, max = 120) int age) {}
// end snippet
