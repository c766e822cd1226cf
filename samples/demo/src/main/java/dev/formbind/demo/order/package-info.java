/** An order editor with an address and line items. */
@NullMarked
package dev.formbind.demo.order;

import org.jspecify.annotations.NullMarked;
