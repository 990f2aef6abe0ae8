package scala.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/**
 * Makes a definition public in bytecode, while it keeps its Scala access in source. Inlined code refers to it directly,
 * with no accessor.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
public @interface binaryAPI {}
