package lc.runtime.trampoline;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import lc.runtime.values.HeapStack;
import lc.runtime.values.Natural;
import lc.runtime.values.Value;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Definition;
import lc.term.ListLiteral;
import lc.term.Reference;
import lc.term.Term;
import lc.term.limits.Footprint;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Estimates the bytes that some data takes, by walking it. A set of every object seen would be a
 * third as large as the data itself. So only one object in {@link #SAMPLE}, chosen by its hash, is
 * remembered and counted, and a small cache of recent objects stops most other repeats.
 */
public final class Census implements Consumer<@Nullable Object> {
  private static final int SAMPLE = 8;
  private static final int RECENT = 1 << 12;

  /** Shared parts may be walked again, but only so many times for each that is counted. */
  private static final int MAX_STEPS_PER_OBJECT = 16;

  private final HeapStack todo = new HeapStack();
  private final Set<Object> sampled = Collections.newSetFromMap(new IdentityHashMap<>());
  private final @Nullable Object[] recent = new Object[RECENT];
  private long bytes;

  private Census() {}

  /** Gives up counting once the bytes so far are enough. */
  public static long bytesOf(List<Footprint> roots, LongPredicate isEnough) {
    Census census = new Census();
    roots.forEach(census);
    long maxSteps = RECENT;
    for (long steps = 0;
        !census.todo.isEmpty() && !isEnough.test(census.bytes) && steps < maxSteps;
        steps++) {
      census.visit(census.todo.pop());
      maxSteps = RECENT + census.bytes * MAX_STEPS_PER_OBJECT / Integer.BYTES;
    }
    return census.bytes;
  }

  @Override
  public void accept(@Nullable Object part) {
    if (part instanceof Natural number && number.big() != null) {
      // These may be few and large, so none is left to chance.
      bytes += sampled.add(number.big()) ? number.big().bitLength() / Byte.SIZE : 0;
    } else if (part instanceof Definition definition && !definition.isPermanent()) {
      Span span = definition.span();
      if (sampled.add(definition)) {
        bytes += span == null ? 0 : span.end() - span.start();
        accept(definition.term());
      }
    } else if (part instanceof Value || part instanceof Term || part instanceof Footprint) {
      int hash = System.identityHashCode(part);
      int place = hash / SAMPLE % RECENT;
      boolean isSampled = hash % SAMPLE == 0;
      if (recent[place] != part && (!isSampled || sampled.add(part))) {
        recent[place] = part;
        bytes += isSampled ? SAMPLE * Value.BYTES : 0;
        todo.push(part);
      }
    }
  }

  private void visit(Object part) {
    if (part instanceof Value value) {
      value.forEachPlace(this);
    } else if (part instanceof Footprint footprint) {
      bytes += footprint.ownBytes();
      footprint.forEachPart(this);
    } else if (part instanceof Application application) {
      accept(application.function());
      accept(application.argument());
    } else if (part instanceof Reference reference) {
      accept(reference.definition());
    } else if (part instanceof ListLiteral list) {
      bytes += (long) Integer.BYTES * list.elements().size();
      list.elements().forEach(this);
    } else if (part instanceof Abstraction abstraction) {
      accept(abstraction.body());
    }
  }
}
