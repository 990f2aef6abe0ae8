package scala;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** The same as the modifier {@code inline}, for sources that Scala 2 must read too. */
@Documented
@Retention(RetentionPolicy.CLASS)
public @interface forceInline {}
