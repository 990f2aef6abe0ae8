package scala.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/**
 * Gives a non-public definition a public accessor, whether or not an inline method uses it, under a name that does not
 * shift when its class changes.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
public @interface binaryAPIAccessor {}
