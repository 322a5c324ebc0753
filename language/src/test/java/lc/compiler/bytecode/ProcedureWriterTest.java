package lc.compiler.bytecode;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import lc.fixtures.Contexts;
import lc.runtime.values.Procedure;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.junit.jupiter.api.Test;

/** The classes that are written for hot code. */
class ProcedureWriterTest {
  @Test
  void theyUnloadWithTheirContext() throws InterruptedException {
    WeakReference<Class<?>> generated = new WeakReference<>(classOfAHotCaller());
    // Truffle lets go of a closed engine only after a collection has found it unreachable.
    for (int i = 0; i < 20 && !generated.refersTo(null); i++) {
      Contexts.builder().build().close();
      System.gc();
      Thread.sleep(10);
    }
    assertTrue(generated.refersTo(null));
  }

  /** A host function looks down the stack for the class that has called it. */
  private static Class<?> classOfAHotCaller() {
    StackWalker stack =
        StackWalker.getInstance(
            Set.of(
                StackWalker.Option.SHOW_HIDDEN_FRAMES, StackWalker.Option.RETAIN_CLASS_REFERENCE));
    List<Class<?>> callers = new ArrayList<>();
    ProxyExecutable look =
        _ -> {
          stack.forEach(frame -> callers.add(frame.getDeclaringClass()));
          return 0;
        };
    try (Context context = Contexts.builder("lc.HotThreshold=1").build()) {
      Value caller = context.eval("lc", "λhost. K (host I) I");
      for (int i = 0; i < 2000; i++) {
        callers.clear();
        caller.execute(look);
      }
    }
    Class<?> found =
        callers.stream()
            .filter(type -> type.isHidden() && Procedure.class.isAssignableFrom(type))
            .findFirst()
            .orElseThrow();
    callers.clear();
    return found;
  }
}
