/** Works out how generated code reads, writes, makes and rebuilds a user's class. */
@NullMarked
package dev.formbind.processor.access;

import org.jspecify.annotations.NullMarked;
