/**
 * Forms, the fields they hold, and the interfaces for your own validators, filters, converters and
 * presenters.
 */
@NullMarked
package dev.formbind;

import org.jspecify.annotations.NullMarked;
