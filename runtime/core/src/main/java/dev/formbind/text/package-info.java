/** The rules of text fields: alphabets, lists of values, masks and the filtering of keys. */
@NullMarked
package dev.formbind.text;

import org.jspecify.annotations.NullMarked;
