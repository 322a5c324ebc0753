package lc.launcher;

import java.lang.module.ModuleDescriptor;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** What {@code --help} and {@code --version} say. */
final class Help {
  static final String TEXT =
      """
      usage: lc [options] [FILE...]

      Runs programs of the untyped lambda calculus. Files run in order and share their
      definitions; - is standard input. With no program, lc is a REPL on a terminal.

      Input
        -e TEXT             run TEXT after the files; may be repeated
        --syntax S          lc (default), textbook, compact, debruijn, debruijn1, ait, blc,
                            blc8, or elsa for proofs
        --closed            make a free variable an error
        --no-prelude        leave out the prelude's definitions
        --io bits|bytes     run a binary lambda calculus program on stdin and stdout

      Reduction
        -s, --strategy S    value (default), name, normal or applicative
        -n, --normalize     go on under λ
        --eta               η-reduce results, and both sides of ==
        --no-arithmetic     reduce arithmetic step by step, as --bench does
        --no-eval           print terms without reducing them
        --type              print each term's principal simple type, without reducing it
        --trace             print each step
        --steps             print the number of β-steps on stderr
        --profile           print on stderr how many β-steps each definition took
        --profile-time      print on stderr how much time each definition took
        --calls NAME        print on stderr the calls of a definition, as far as evaluated

      Output
        --print F           term (default), debruijn, debruijn1, ast, blc, ski, latex,
                            diagram or svg
        --as T              auto for digits, lists and names; named for your constructors too;
                            nat, bool, string, list:T or pair:T,U to decode; size or bits to count
        --ascii             write \\ for λ, and draw with plain characters
        --json              print one JSON object for each result
        --bench N           evaluate each term N times; report first, median and best

      Limits
        --max-steps N       stop after N β-steps
        --max-size N        stop a result that grows past N nodes
        --timeout SECONDS   stop after this time
        --max-memory SIZE   stop at this much live data, such as 256m or 4g
        --keep-going        give each statement its own limits; print ? for one that fails

      Marking
        --test TESTS        check the assertions of TESTS on each FILE, as the module subject
        --forbid NAME       bar a name of the prelude from what is tested; may be repeated

      Other
        -h, --help          print this
        --version           print the version, and the tiers that compile hot code
        --lsp               be a language server, for an editor
        --jit J             auto (default), graal, bytecode or off
        --dump              print on stderr the blocks that were built, and their tiers
        --cpusampler, --inspect, --dap, --engine.NAME=VALUE, --lc.NAME=VALUE
                            GraalVM's tools and options

      Exit status: 0 done; 1 an error in the program; 2 an error in the call;
      3 a limit was reached; 130 interrupted.

      Try: lc --as nat -e 'mul 6 7'
           lc -s normal --trace -e 'S K K x'
      """;

  private Help() {}

  static List<String> optionNames() {
    return Pattern.compile("--[a-z-]+").matcher(TEXT).results().map(MatchResult::group).toList();
  }

  static String version() {
    ModuleDescriptor module = Help.class.getModule().getDescriptor();
    return "lc " + (module == null ? "(unpackaged)" : module.rawVersion().orElse("(unversioned)"));
  }
}
