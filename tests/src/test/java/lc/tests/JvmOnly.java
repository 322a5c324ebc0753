package lc.tests;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;

/** Marks a test of what the launcher has on a JVM, and not as a native image. */
@Retention(RetentionPolicy.RUNTIME)
@DisabledIfSystemProperty(named = "lc.image", matches = "true")
@interface JvmOnly {}
