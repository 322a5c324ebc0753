package lc.polyglot.interop;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleStackTrace;
import com.oracle.truffle.api.dsl.Bind;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.library.CachedLibrary;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.profiles.BranchProfile;
import com.oracle.truffle.api.source.SourceSection;
import lc.compiler.nodes.EntryRootNode;
import lc.polyglot.context.LcContext;
import lc.runtime.firsttier.Origin;
import lc.runtime.trampoline.Trampoline;
import lc.runtime.values.InfoTable;
import lc.runtime.values.Value;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Makes the call of a {@link HostCall}. Its arguments are the machine, the function and its
 * argument.
 */
abstract class HostCallRootNode extends RootNode {
  private final TrufflePlatform platform;
  private final HostCall place;
  private final String name;
  private final @Nullable Span span;

  /** Keeps the handling of failures out of compiled code until there has been one. */
  private final BranchProfile hasFailed = BranchProfile.create();

  HostCallRootNode(TrufflePlatform platform, HostCall place) {
    super(platform.language());
    this.platform = platform;
    this.place = place;
    Origin caller = place.caller();
    this.name = caller == null ? "(built in)" : caller.owner();
    this.span = caller == null ? null : caller.workSpan();
  }

  @Override
  public final Object execute(VirtualFrame frame) {
    Trampoline machine = (Trampoline) frame.getArguments()[0];
    Value function = (Value) frame.getArguments()[1];
    Value argument = (Value) frame.getArguments()[2];
    // Whether a call is put off depends on the state of the stack. A profile would discard this
    // compiled code the first time that it happens, so the branch is only marked as unlikely.
    if (CompilerDirectives.injectBranchProbability(
        CompilerDirectives.SLOWPATH_PROBABILITY, !machine.hostCalls.begin())) {
      return EntryRootNode.returnedFor(machine.suspend(place, new Value[] {function, argument}));
    }
    try {

      return executeCall(requireNonNull(function.payload()), function.info(), argument);
    } catch (Throwable failure) {
      hasFailed.enter();
      // Truffle records a frame in the stack trace when an exception leaves that frame. This
      // exception is kept and thrown later, so the trace is filled in now.
      TruffleStackTrace.fillIn(failure);
      machine.hostCalls.fail(failure);
      return EntryRootNode.returnedFor(machine.suspend(place, new Value[] {function, argument}));
    }
  }

  /** Calls the Java part of a function; {@code code} is what all native functions have. */
  abstract Value executeCall(Object function, InfoTable code, Value argument);

  /**
   * Calls a host function. {@code @CachedLibrary} gives this call site its own inline cache of
   * interop messages, for up to three kinds of callee.
   */
  @Specialization(limit = "3")
  Value callHost(
      HostValue function,
      InfoTable code,
      Value argument,
      @Bind("function.object()") Object callee,
      @CachedLibrary("callee") InteropLibrary interop) {
    LcContext context = platform.contextOf(this);
    context.beforeHostCall();
    try {
      Value result =
          GuestValue.internalize(
              context, interop.execute(callee, GuestValue.export(context, argument)), code);
      return result.info().isThunk() ? context.force(result) : result;
    } catch (InteropException refusal) {
      hasFailed.enter();
      throw function.errorFor(refusal);
    }
  }

  @Specialization
  @TruffleBoundary
  Value callBuiltin(Builtin function, InfoTable code, Value argument) {
    return function.apply(platform.contextOf(this), argument, code);
  }

  @Override
  public final String getName() {
    return name;
  }

  @Override
  public final @Nullable SourceSection getSourceSection() {
    return span == null ? null : platform.sectionOf(span);
  }

  @Override
  public final boolean isInternal() {
    return span == null;
  }

  @Override
  protected final boolean isInstrumentable() {
    return false;
  }

  @Override
  public final String toString() {
    return name + " calling the host";
  }
}
