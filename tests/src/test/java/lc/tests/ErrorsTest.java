package lc.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bad programs and bad calls get a message that says where and what. */
class ErrorsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          f (g (x) y       | 1:3: error: this parenthesis is never closed
          [a, b            | 1:1: error: this bracket is never closed
          f x)             | 1:4: error: this ')' closes nothing
          λ. x             | 1:2: error: expected a parameter's name
          λx y             | 1:5: error: expected '.' after the parameters
          λx.              | 1:4: error: expected a term
          λin. x           | 'let' and 'in' are reserved
          let a = b        | 1:1: error: this let has no 'in'
          1 + 2            | there are no operators
          f(a, b)          | with no commas
          x. x             | an abstraction starts with λ
          "abc             | 1:1: error: this string is never closed
          "a\\qb"          | 1:3: error: unknown escape
          a == b == c      | compare two terms at a time
          import "nowhere" | 1:1: error: cannot import "nowhere": no such file
          """)
  void programErrors(String program, String message) {
    Lc.run("-e", program).assertFails(1, message, "^");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          --trac                   | did you mean --trace?
          -x                       | unknown option -x
          -s                       | -s needs a value
          -s lazy                  | one of value, name, normal, applicative, not 'lazy'
          --as list                | as in list:pair:nat,bool
          --max-steps -1           | a whole number
          --timeout 0              | a positive number of seconds
          --max-memory lots        | a size such as 256m
          --bench 0                | from 1
          --json=yes               | --json takes no value
          --lc.Eta=perhaps         | one of true, false, not 'perhaps'
          --io bits --trace        | --io cannot be used with --trace
          --engine.Nonsense=1      | engine.Nonsense
          missing.lc               | cannot read missing.lc: no such file
          .                        | cannot read .: is a directory
          (λx.x)                   | put -e in front of it
          """)
  void callErrors(String arguments, String message) {
    Lc.run(arguments.split(" ", -1)).assertFails(2, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          nat           | K            | the result is not a numeral
          nat           | λf x. f f    | the result is not a numeral
          nat           | λf x. f x x  | the result is not a numeral
          nat           | λf x. f (g x) | the result is not a numeral
          nat           | a            | the result is not a numeral
          bool          | 2            | the result is not a boolean
          list:nat      | [1, K]       | element 2 of the result is not a numeral
          list:nat      | pair 1 2     | it breaks off after element 1
          list:list:nat | [[], [1, K]] | element 2 of element 2 of the result
          string        | [1114112]    | element 1 of the result is not a character
          """)
  void wrongShapes(String type, String program, String message) {
    for (String strategy : List.of("value", "normal")) {
      Lc.run("-s", strategy, "--as", type, "-e", program).assertFails(1, message);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a b c x y k s", "foo bar", "λx y. f x y", "x0 x1 acc"})
  void intendedFreeVariablesDrawNoWarning(String program) {
    assertEquals("", Lc.run("-e", program).err());
  }

  @ParameterizedTest
  @ValueSource(strings = {"x = x; x", "a = b; b = a; a", "s = I s; s"})
  void aValueThatNeedsItselfIsReported(String program) {
    for (String strategy : List.of("value", "normal", "name", "applicative")) {
      Lc.run("-s", strategy, "-e", program).assertFails(3, "never finishes");
    }
  }

  @Test
  void aFullDiskIsReported() {
    Needs.that(Files.exists(Path.of("/dev/full")), "/dev/full", "run them on Linux");
    Lc.shell(Lc.ROOT, "lc -e x >/dev/full").assertFails(2, "cannot write the output");
  }
}
