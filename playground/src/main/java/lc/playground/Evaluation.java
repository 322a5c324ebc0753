package lc.playground;

import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.Supplier;
import lc.output.reading.Glossary;
import lc.output.report.Answer;
import lc.output.report.Grade;
import lc.output.report.Report;
import lc.reasoning.types.Inference;
import lc.runtime.lowering.Fidelity;
import lc.runtime.lowering.Loader;
import lc.runtime.trampoline.Runner;
import lc.session.Evaluator;
import lc.session.Marking;
import lc.session.Reduction;
import lc.settings.Flag;
import lc.settings.Settings;
import lc.syntax.linker.FileAccess;
import lc.syntax.linker.Namespace;
import lc.syntax.notation.Format;
import lc.syntax.notation.Printer;
import lc.syntax.notation.TextSink;
import lc.syntax.parser.ParsedSource;
import lc.syntax.parser.Statement;
import lc.term.Expansion;
import lc.term.Term;
import lc.term.limits.Budget;
import lc.term.limits.SideWork;
import lc.term.source.LcException;

/** Runs the statements of one program as the launcher does, on the first tier of its engine. */
final class Evaluation {
  private static final int MAX_RESULT_LENGTH = 100_000;
  private static final int MAX_TYPE_LENGTH = 2000;

  /** Calls that the machine nests. A worker's stack holds some thousands of JavaScript's. */
  private static final int STACK_DEPTH = 32;

  private final PageMemory memory = new PageMemory();
  private final Budget budget = memory.budget();
  private final Runner runner = new Runner(budget, STACK_DEPTH, false, Thread::new);
  private final Evaluator engine = Evaluator.withoutHost(Loader::new, true, runner, Fidelity.NAMED);
  private final Glossary glossary;

  /**
   * The results of which only the reading has been sent. The term itself may take far longer to
   * write, so the page asks for it later.
   */
  private final IdentityHashMap<Statement, Answer> unwritten = new IdentityHashMap<>();

  Evaluation(Namespace names) {
    glossary = new Glossary(names.visible());
  }

  /** The result of a statement with its reading and its type, or its error. */
  Reply outcomeOf(Statement action, Settings settings) {
    Reply reply = new Reply();
    if (action instanceof Statement.Evaluate evaluation) {
      addType(evaluation.term(), reply);
    }

    try {
      Answer answer = answerTo(action, settings.with(Flag.ANNOTATE, true), budget);
      Answer.Preview preview = answer.preview();
      memory.renewFor(runner);
      String reading = preview == null ? null : preview.reading().get();
      reply.with("reading", reading);
      reply.with("steps", answer.steps() < 0 ? null : answer.steps());
      if (reading == null) {
        addResult(answer::inFull, MAX_RESULT_LENGTH, reply);
      } else {
        unwritten.put(action, answer);
      }
    } catch (LcException e) {
      reply.with("error", Message.of(e).reply());
    }
    return reply;
  }

  /** The textbook's steps share no work, so there may be far too many to count. */
  Reply stepsOf(Statement action, Settings settings) {
    Settings counting = settings.with(Flag.STEPS, true).with(Flag.DIAGNOSE, false);
    try {
      long steps =
          answerTo(action, counting, budget.untimed().forSideWork(SideWork.PAGE_EXTRA)).steps();
      return new Reply().with("steps", steps < 0 ? null : steps);
    } catch (LcException tooMany) {
      return new Reply().with("areTooMany", true);
    }
  }

  /** The grade of the first assertion, as {@code lc --test} gives it. */
  Reply judge(ParsedSource submission, ParsedSource tests, Settings settings) {
    memory.renewFor(runner);
    Marking marking =
        new Marking(tests, Set.of(), FileAccess.NONE, settings, budget.untimed(), engine);
    Grade grade = marking.mark("program", submission).getFirst();
    return new Reply().with("verdict", grade.verdict().toString()).with("reason", grade.reason());
  }

  private Answer answerTo(Statement action, Settings settings, Budget within) {
    memory.renewFor(settings.needsStepper() ? null : runner);
    within.allow(within.maxSteps(), Budget.UNLIMITED);
    Reduction reduction = Reduction.silent(settings, within, engine, glossary);
    // An assertion that holds has no answer of its own.
    Answer[] answer = {Answer.of("true")};
    return runner.withBudget(
        within,
        () -> {
          reduction.run(action, work -> answer[0] = work.get());
          return answer[0];
        });
  }

  /** The start of the term that a statement's latest outcome has only given the reading of. */
  Reply termOf(Statement action) {
    Reply reply = new Reply();
    Answer answer = unwritten.remove(action);
    if (answer != null) {
      addResult(() -> answer, Report.TERMINAL_LENGTH, reply);
    }
    return reply;
  }

  private void addResult(Supplier<Answer> finder, int length, Reply reply) {
    memory.renew();
    try {
      Answer answer = finder.get();
      Term whole = answer.term();
      Printer printer = new Printer(Format.TERM, false, budget);
      TextSink.Excerpt text =
          whole == null
              ? new TextSink.Excerpt(answer.text(), true)
              : TextSink.excerpt(
                  length, out -> printer.write(Expansion.abridged(whole, length, budget), out));
      reply.with("result", text.text()).with("isCutShort", !text.isWhole());
    } catch (LcException tooLarge) {
      reply.with("result", "…").with("isCutShort", true);
    }
  }

  private void addType(Term term, Reply reply) {
    memory.renew();
    try {
      String type = Inference.typeOf(term, false, budget.forSideWork(SideWork.TYPE));
      reply.with("type", TextSink.excerpt(MAX_TYPE_LENGTH, out -> out.write(type)).text());
    } catch (LcException e) {
      boolean hasNone = e.kind() == LcException.Kind.PROGRAM;
      reply.with("whyUntyped", hasNone ? e.getMessage() : "the type is too large to write");
    }
  }
}
