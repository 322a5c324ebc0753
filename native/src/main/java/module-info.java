import org.jspecify.annotations.NullMarked;

/** The main module of the distribution. A start-up cache serves only the module that made it. */
@NullMarked
module lc.distribution {
  requires lc.launcher;
  requires static lc.server;
  requires static org.graalvm.nativeimage;
  requires static org.jspecify;
}
