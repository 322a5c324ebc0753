package lc.playground.teavm;

import java.util.Collection;
import lc.linker.Library;
import org.teavm.extension.spi.resources.ResourcesPolicy;
import org.teavm.extension.spi.substitution.SimpleSubstitutionPolicy;
import org.teavm.extension.spi.substitution.SubstitutionSink;

/** Has TeaVM take this package's {@code Unicode} for the language's, and embed the library. */
public final class Policy extends SimpleSubstitutionPolicy implements ResourcesPolicy {
  @Override
  public void contribute(SubstitutionSink sink) {
    sink.selectClasses(named("lc.source.Unicode"))
        .replacePackage("lc.source", "lc.playground.teavm");
  }

  @Override
  public String[] supplyResources(Collection<? extends String> availableClassNames) {
    return Library.fileNames().stream().map(name -> "lc/linker/" + name).toArray(String[]::new);
  }
}
