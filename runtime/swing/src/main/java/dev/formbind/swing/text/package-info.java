/** The editing of text components: filters, input methods and formatters. */
@NullMarked
package dev.formbind.swing.text;

import org.jspecify.annotations.NullMarked;
