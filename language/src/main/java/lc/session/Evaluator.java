package lc.session;

import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import lc.output.report.Profile;
import lc.readback.BlcIo;
import lc.readback.Conversion;
import lc.readback.Decoder;
import lc.readback.Encoder;
import lc.readback.Quote;
import lc.readback.Reifier;
import lc.runtime.firsttier.CompiledTerm;
import lc.runtime.firsttier.Embedded;
import lc.runtime.lowering.Fidelity;
import lc.runtime.lowering.Loader;
import lc.runtime.lowering.Loaders;
import lc.runtime.lowering.Observers;
import lc.runtime.trampoline.Runner;
import lc.runtime.values.Native;
import lc.runtime.values.Value;
import lc.settings.DataType;
import lc.settings.StreamUnit;
import lc.syntax.linker.EndlessRecursion;
import lc.term.Application;
import lc.term.Definition;
import lc.term.Encodings;
import lc.term.Opaque;
import lc.term.Term;
import lc.term.limits.Budget;
import lc.term.limits.SideWork;
import lc.term.source.LcException;
import org.jspecify.annotations.Nullable;

/** The compiled engine, as one context uses it. */
public final class Evaluator {
  private static final int SMALL_NODES = 100_000;

  private final Loaders loaders;
  private final Runner runner;
  private final Fidelity fidelity;

  private final @Nullable EndlessRecursion endless;

  /**
   * Creates an evaluator. {@code endless} is null for a host, where a loop that never ends may
   * still have useful effects.
   */
  public Evaluator(
      Loaders loaders, Runner runner, Fidelity fidelity, @Nullable EndlessRecursion endless) {
    this.endless = endless;
    this.loaders = loaders;
    this.runner = runner;
    this.fidelity = fidelity;
  }

  /** An evaluator that refuses endless recursion. */
  public static Evaluator withoutHost(
      Function<Loader.Mode, Loader> factory, boolean mayCompute, Runner runner, Fidelity fidelity) {
    EndlessRecursion endless = new EndlessRecursion(Evaluator::failure);
    return new Evaluator(
        new Loaders(factory, endless.replacements(), mayCompute), runner, fidelity, endless);
  }

  /** A term whose evaluation throws. */
  private static Term failure(LcException error) {
    Native fail =
        new Native.Function() {
          @Override
          public Value apply(Value ignored) {
            throw error;
          }

          @Override
          public String label() {
            return "(endless)";
          }
        };
    Embedded function = primitives -> primitives.function(fail);
    return new Application(new Opaque(fail.label(), function), Encodings.TRUE);
  }

  /** The same engine, for results that are to be shown as terms. */
  public Evaluator withNames() {
    return fidelity == Fidelity.NAMELESS
        ? new Evaluator(loaders, runner, Fidelity.NAMED, endless)
        : this;
  }

  Observers observers() {
    return loaders.observers();
  }

  public Runner runner() {
    return runner;
  }

  public Loader loader(boolean isLazy) {
    return loaders.get(isLazy, fidelity);
  }

  public CompiledTerm compile(Term term, boolean isLazy) {
    return loader(isLazy).compile(term);
  }

  /**
   * The same for a term as it was written, which is first searched for endless recursion. A reduced
   * term must not be: one of its nodes may stand in several places, and be endless in only one.
   */
  public CompiledTerm compileWritten(Term term, boolean isLazy) {
    if (endless != null && !isLazy) {
      endless.examine(term);
    }
    return compile(term, isLazy);
  }

  /** See {@link Loaders#letGoOf}. */
  public void letGoOf(List<Definition> replaced) {
    if (!replaced.isEmpty()) {
      loaders.letGoOf(replaced);
    }
  }

  /** Throws if evaluating a term by value calls a function that can only call itself again. */
  public void refuseIfEndless(Term term) {
    if (endless != null) {
      endless.examine(term);
      if (!endless.replacements().isEmpty()) {
        value(compile(term, false));
      }
    }
  }

  public Value value(CompiledTerm term) {
    return runner.run(machine -> machine.force(term.start()));
  }

  /** A value as a term again, with no reduction under λ; see {@link Reifier#abridged}. */
  public Term reified(Value value, long maxRounds) {
    return runner.run(_ -> Reifier.abridged(value, maxRounds, runner));
  }

  public Term normalForm(CompiledTerm term, long maxNodes, Quote.Numerals numerals) {
    return runner.run(
        machine -> Quote.normalForm(term.start(), maxNodes, numerals, Loader.of(term), machine));
  }

  /** A loader whose code shares no work, and takes the steps that a textbook does. */
  Loader countingLoader(boolean byName, @Nullable Profile profile) {
    return profile == null
        ? loaders.get(byName, Fidelity.COUNTED)
        : loaders.profiling(byName, profile);
  }

  /** The normal form of a value, if it is small and little work to find; else null. */
  public @Nullable Term smallNormalForm(Value value, boolean isLazy, Budget budget) {
    return attempt(
        budget,
        () ->
            runner.run(
                machine ->
                    Quote.normalForm(
                        value, SMALL_NODES, Quote.Numerals.WRITTEN, loader(isLazy), machine)));
  }

  private @Nullable Term attempt(Budget budget, Supplier<Term> work) {
    try {
      return budget.attempt(SideWork.NORMAL_FORM, side -> runner.withBudget(side, work));
    } catch (Decoder.WrongShape e) {
      return null;
    }
  }

  /**
   * The normal form of a value, with its numerals folded, if that is small and quick to find; else
   * null.
   */
  public @Nullable Term quickNormalForm(Value value, boolean isLazy, Budget budget) {
    Loader loader = loader(isLazy);
    return attempt(
        budget,
        () -> {
          try {
            return runner.run(
                machine ->
                    Quote.normalForm(value, SMALL_NODES, Quote.Numerals.ONE_NODE, loader, machine));
          } catch (LcException e) {
            if (e.kind() != LcException.Kind.LIMIT) {
              throw e;
            }
            // A numeral that arithmetic cannot see through is not folded, but it can be counted.
            return runner.run(machine -> new Decoder(loader, machine).number(value).toNumeral());
          }
        });
  }

  /** The same for a term, which is reduced by need, as that finds any normal form. */
  public @Nullable Term quickNormalForm(Term term, Budget budget) {
    return quickNormalForm(compile(term, true).start(), true, budget);
  }

  /** The number of nodes in the normal form, which is never built. */
  public BigInteger normalSize(CompiledTerm term, long maxNodes) {
    return runner.run(machine -> Quote.size(term.start(), maxNodes, Loader.of(term), machine));
  }

  /** Throws if more than {@code maxNodes} of the two have been found alike. */
  public boolean haveSameNormalForm(
      CompiledTerm left, CompiledTerm right, boolean eta, long maxNodes) {
    return runner.run(
        machine ->
            Conversion.areEqual(
                left.start(), right.start(), eta, maxNodes, Loader.of(left), machine));
  }

  /** The data that a term encodes, as text. */
  public String decode(CompiledTerm term, DataType type) {
    return runner.run(machine -> new Decoder(Loader.of(term), machine).text(term.start(), type));
  }

  /** Runs a term as a binary lambda calculus machine would. */
  public void stream(Term program, StreamUnit unit, InputStream in, OutputStream out) {
    CompiledTerm compiled = compile(program, true);
    Encoder encoder = new Encoder(loader(true));
    runner.run(machine -> new BlcIo(encoder, unit, out, machine).run(compiled, in));
  }
}
