package lib;

import java.lang.annotation.*;

/** A type annotation, which compilers show differently in source and in class files. */
@Target({ElementType.FIELD, ElementType.TYPE_USE})
@Retention(RetentionPolicy.RUNTIME)
public @interface NotBlank {}
