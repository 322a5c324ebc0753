import org.jspecify.annotations.NullMarked;

/** The {@code lc} command. */
@NullMarked
module lc.launcher {
  requires lc.language;
  requires org.graalvm.polyglot;
  requires org.jline.reader;
  requires org.jline.terminal;
  requires static org.jspecify;
}
