package lc.syntax.parser;

import lc.fixtures.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A program that cannot be read gets a message that says where and why. */
class SyntaxErrorsTest {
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
          """)
  void programErrors(String program, String message) {
    Programs.check(program).assertFails(1, message, "^");
  }

  @Test
  void columnsCountWhatTheReaderSees() {
    Programs.check("x\r\n𝜆e\u0301. 名 )")
        .assertFails(1, "-e:2:7: error", "\n  𝜆e\u0301. 名 )\n         ^\n");
  }
}
