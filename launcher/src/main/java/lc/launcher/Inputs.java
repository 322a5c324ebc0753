package lc.launcher;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import lc.output.report.Console;
import lc.settings.Flag;
import lc.syntax.linker.FileAccess;
import lc.syntax.linker.LocalFiles;
import lc.syntax.parser.BlcLines;
import lc.syntax.parser.ParsedSource;
import lc.syntax.parser.Parser;
import lc.syntax.parser.Syntax;
import lc.term.limits.Budget;
import lc.term.source.LcException;
import lc.term.source.SourceBytes;
import lc.term.source.SourceFile;

/** The programs that a command line names, and the data that is left for them to read. */
final class Inputs {
  private static final String STDIN = "<stdin>";

  /** A file or a text, in the order in which they run. */
  sealed interface Input {}

  record Parsed(ParsedSource source) implements Input {}

  /** A file of binary terms, which is only read when its turn comes. */
  record Streamed(String file) implements Input {}

  private final Invocation call;
  private final InputStream stdin;
  private final Budget budget;
  private final List<Input> inputs = new ArrayList<>();
  private final List<SourceFile> proofs = new ArrayList<>();

  Inputs(Invocation call, InputStream stdin, Budget run) {
    this.call = call;
    this.stdin = stdin;
    // When each statement has its own time, reading them, or waiting for them, is no part of that.
    this.budget = call.settings.has(Flag.KEEP_GOING) ? run.untimed() : run;
    Syntax syntax = call.settings.syntax();
    for (String file : call.hasProgram() ? call.files : List.of("-")) {
      boolean isBinary = !call.readsProofs && Parser.isBinaryText(file, syntax);
      if (isBinary && call.io == null) {
        requireReadable(file);
        inputs.add(new Streamed(file));
      } else {
        SourceBytes bytes = read(file);
        add(isBinary, bytes::decode, () -> Parser.parse(bytes, syntax, budget));
      }
    }
    for (int i = 0; i < call.texts.size(); i++) {
      String name = call.texts.size() == 1 ? "-e" : "-e#" + (i + 1);
      SourceFile text = SourceFile.typed(name, call.texts.get(i));
      add(syntax == Syntax.BLC, () -> text, () -> Parser.parse(text, syntax, budget));
    }
  }

  private void add(boolean isBinary, Supplier<SourceFile> text, Supplier<ParsedSource> parser) {

    ParsedSource parsed =
        call.readsProofs
            ? null
            : isBinary && call.io != null
                ? Parser.parseWithInput(text.get(), budget)
                : parser.get();
    if (parsed == null || (call.io == null && parsed.holdsProofs())) {
      proofs.add(text.get());
      return;
    }
    LcException error = parsed.error();
    if (error != null && !call.settings.has(Flag.KEEP_GOING) && error.kind().exitStatus() > 1) {
      throw error;
    }
    inputs.add(
        new Parsed(
            error != null && call.settings.has(Flag.KEEP_GOING)
                ? pastErrors(parsed, text)
                : parsed));
  }

  /**
   * Under {@code --keep-going}, parses a text with a syntax error again, to get the statements
   * after the error. A notation that has only one term in a file has none.
   */
  private ParsedSource pastErrors(ParsedSource parsed, Supplier<SourceFile> text) {
    try {
      return parsed.syntax().isStandalone()
          ? parsed
          : Parser.pastErrors(text.get(), parsed.syntax(), budget);
    } catch (LcException notEvenText) {
      return parsed;
    }
  }

  List<SourceFile> proofs() {
    return proofs;
  }

  List<Input> all() {
    return inputs;
  }

  /** Hands over the terms of a file, and shows all results so far before it waits for more. */
  void stream(Streamed input, Console console, Consumer<BlcLines> action) {
    String name = input.file().equals("-") ? STDIN : input.file();
    try (StreamedText text = new StreamedText(name, open(input.file()), console::flush)) {
      action.accept(new BlcLines(name, null, text, console::warn, budget));
    }
  }

  /** What trails a binary term in its file, and then standard input. */
  InputStream data() {
    List<InputStream> parts = new ArrayList<>();
    for (Input input : inputs) {
      ByteBuffer data = ((Parsed) input).source().trailingData();
      byte[] trailing = new byte[data.remaining()];
      data.duplicate().get(trailing);
      parts.add(new ByteArrayInputStream(trailing));
    }
    parts.add(stdin);
    return new SequenceInputStream(Collections.enumeration(parts));
  }

  /** A missing file stops the run before anything has run. A pipe must be opened only once. */
  private void requireReadable(String file) {
    try {
      Path path = LocalFiles.resolve(file, null);
      if (!file.equals("-") && (!Files.isReadable(path) || Files.isDirectory(path))) {
        read(file);
      }
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  private InputStream open(String file) {
    try {
      return file.equals("-")
          ? new BufferedInputStream(stdin) {
            @Override
            public void close() {
              // Standard input stays open, since the command line may name it again.
            }
          }
          : new FileInputStream(file);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  private SourceBytes read(String file) {
    try {
      return file.equals("-")
          ? SourceBytes.read(STDIN, null, open(file))
          : new LocalFiles().read(file, null);
    } catch (IOException e) {
      throw unreadable(file.equals("-") ? STDIN : file, e);
    }
  }

  static LcException unreadable(String file, IOException cause) {
    boolean looksLikeTerm = file.contains("λ") || file.contains("\\") || file.contains("(");
    return LcException.usage(
        "cannot read " + file + ": " + FileAccess.reason(cause),
        looksLikeTerm ? "to run a term, put -e in front of it" : null);
  }
}
