/** Dialogs on any toolkit: the life of the application's own, and options for generated ones. */
@NullMarked
package dev.formbind.dialog;

import org.jspecify.annotations.NullMarked;
