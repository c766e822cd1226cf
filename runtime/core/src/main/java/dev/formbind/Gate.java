package dev.formbind;

/** A condition that enables or shows a member. */
record Gate<M>(Member<M> member, Condition<M> condition, boolean hides) {}
