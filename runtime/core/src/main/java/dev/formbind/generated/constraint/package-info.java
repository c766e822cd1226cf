/**
 * The standard Jakarta constraints, with Hibernate Validator's verdicts and no provider. Only
 * generated code calls this package.
 */
@NullMarked
package dev.formbind.generated.constraint;

import org.jspecify.annotations.NullMarked;
