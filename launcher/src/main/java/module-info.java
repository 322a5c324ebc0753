import org.jspecify.annotations.NullMarked;

/** The {@code lc} command. */
@NullMarked
@SuppressWarnings("module") // The modules that it exports to are built after it.
module lc.launcher {
  requires jdk.management;
  requires lc.language;
  requires org.graalvm.nativeimage;
  requires org.graalvm.polyglot;
  requires org.jline.reader;
  requires org.jline.terminal;
  requires static org.jspecify;

  exports lc.launcher to
      lc.distribution,
      lc.tests;
}
