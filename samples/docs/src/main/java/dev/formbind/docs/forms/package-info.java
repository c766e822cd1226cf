/** The examples of the pages on forms and on extending. */
@NullMarked
package dev.formbind.docs.forms;

import org.jspecify.annotations.NullMarked;
