package lc.playground.teavm;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import lc.syntax.linker.Library;
import org.teavm.extension.spi.resources.ResourcesPolicy;
import org.teavm.extension.spi.substitution.SimpleSubstitutionPolicy;
import org.teavm.extension.spi.substitution.SubstitutionSink;

/** Has TeaVM take this package's classes for those that need a JVM, and embed the resources. */
public final class Policy extends SimpleSubstitutionPolicy implements ResourcesPolicy {
  @Override
  public void contribute(SubstitutionSink sink) {
    for (String name :
        List.of(
            "lc.term.source.Unicode",
            "lc.runtime.trampoline.Ticker",
            "com.oracle.truffle.api.CompilerDirectives",
            "java.lang.invoke.VarHandle")) {
      sink.selectClasses(named(name))
          .replacePackage(name.substring(0, name.lastIndexOf('.')), "lc.playground.teavm");
    }
  }

  @Override
  public String[] supplyResources(Collection<? extends String> availableClassNames) {
    return Stream.concat(
            Stream.of("lc/syntax/parser/slips.txt"),
            Library.fileNames().stream().map(name -> "lc/syntax/linker/" + name))
        .toArray(String[]::new);
  }
}
