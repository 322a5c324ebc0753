package lc.polyglot.interop;

import lc.output.report.Answer;
import lc.polyglot.context.LcContext;
import lc.readback.Quote;
import lc.runtime.trampoline.Trampoline;
import lc.runtime.values.Value;
import lc.settings.Flag;
import lc.term.Opaque;
import lc.term.Term;

/** The results of statements and of calls, as the host gets them. */
public final class Results {
  private Results() {}

  public static Object of(LcContext context, Answer answer, Trampoline machine) {
    Term term = answer.term();
    if (term == null) {
      return Boolean.valueOf(answer.text());
    }
    return term instanceof Opaque opaque && opaque.value() instanceof Value value
        ? GuestValue.export(context, value)
        : of(context, term, machine);
  }

  static Object of(LcContext context, Value evaluated, Trampoline machine) {
    return context.settings().has(Flag.NORMALIZE)
        ? of(
            context,
            Quote.normalForm(
                evaluated, Long.MAX_VALUE, Quote.Numerals.WRITTEN, context.loader(), machine),
            machine)
        : GuestValue.export(context, evaluated);
  }

  private static Object of(LcContext context, Term reduced, Trampoline machine) {
    Value value = machine.force(context.loader().compile(reduced).start());
    return value.payload() instanceof HostValue host
        ? host.object()
        : new GuestValue(context, value, reduced);
  }
}
