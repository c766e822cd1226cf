/**
 * Forms, the fields they hold, and the interfaces for your own validators, filters and converters.
 */
@NullMarked
package dev.formbind;

import org.jspecify.annotations.NullMarked;
