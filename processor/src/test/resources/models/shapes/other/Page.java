package shapes.other;

/** Has the simple name of one of Formbind's annotations. */
public @interface Page {}
