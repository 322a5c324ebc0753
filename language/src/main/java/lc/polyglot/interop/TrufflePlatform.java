package lc.polyglot.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import java.io.File;
import java.util.Map;
import java.util.WeakHashMap;
import lc.compiler.nodes.Platform;
import lc.polyglot.context.LcContext;
import lc.runtime.firsttier.Backend;
import lc.runtime.firsttier.Origin;
import lc.runtime.values.EntryPoint;
import lc.runtime.values.Value;
import lc.term.source.SourceFile;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/** Gives nodes their language, and gives tools their sources and values. */
public final class TrufflePlatform implements Platform {
  private final TruffleLanguage<LcContext> language;
  private final TruffleLanguage.ContextReference<LcContext> contexts;
  private final Map<SourceFile, Source> sources = new WeakHashMap<>();

  public TrufflePlatform(
      TruffleLanguage<LcContext> language, TruffleLanguage.ContextReference<LcContext> contexts) {
    this.language = language;
    this.contexts = contexts;
  }

  /** The context of a running node. Graal makes it a constant whenever the engine has only one. */
  LcContext contextOf(Node node) {
    return contexts.get(node);
  }

  public synchronized SourceFile register(Source source) {
    SourceFile file =
        new SourceFile(source.getName(), source.getPath(), source.getCharacters().toString());
    sources.put(file, source);
    return file;
  }

  @Override
  public TruffleLanguage<?> language() {
    return language;
  }

  /** See {@link Backend#nativeCall}. */
  public EntryPoint nativeCall(@Nullable Origin caller) {
    return new HostCall(this, caller);
  }

  @Override
  @TruffleBoundary
  public synchronized SourceSection sectionOf(Span span) {
    Source source = sources.computeIfAbsent(span.file(), TrufflePlatform::sourceOf);
    return source.createSection(span.start(), span.end() - span.start());
  }

  private static Source sourceOf(SourceFile file) {
    Source.LiteralBuilder builder = Source.newBuilder("lc", file.text(), file.name());
    return (file.path() == null ? builder : builder.uri(new File(file.path()).toURI())).build();
  }

  @Override
  public Object scopeOf(String name, Map<String, Value> variables) {
    return new LocalScope(contexts.get(null), name, variables);
  }

  @Override
  public Object export(Value value) {
    return GuestValue.export(contexts.get(null), value);
  }
}
