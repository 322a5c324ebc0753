package lc.syntax.linker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import lc.fixtures.Outcome;
import lc.fixtures.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Text in other notations, and likely slips, draw a message that names the cause. */
class LintTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          def twice f x = f (f x)              | 0 | write twice f x = f (f x)
          const id = λy. y                     | 0 | write id = λy. y
          const k = x => y => x;               | 1 | write k = λx. λy. x
          def add3(a, b): return add a b       | 1 | write add3 a b = add a b
          function (x) { return x }            | 1 | write λx. x
          (a, b) => a                          | 1 | write λa b. a
          fn x => f x                          | 1 | write λx. f x
          lambda a, b: b                       | 1 | write λa b. b
          ((lambda (f x) (f x)) g a)           | 0 | (λf x. (f x))
          (define (id x) x)                    | 0 | name = term
          let rec go n = n in go a             | 0 | there is no let rec
          let twice f = B f f                  | 1 | for a definition: write twice f = B f f
          let map f = map f in a               | 0 | a let is not recursive
          if iszero 0 then a else f b          | 0 | write if (iszero 0) a (f b)
          λf:(A -> B). λx:A. f x               | 1 | write λf. λx. f x
          λ(x : Nat). x                        | 1 | write λx. x
          id :: a -> a                         | 1 | untyped
          λa,b. a                              | 1 | write λa b. a
          f x /* why */                        | 1 | a comment starts with --
          (* why *) f                          | 1 | a comment starts with --
          ; why                                | 0 | a comment starts with --
          (f x)[a/x]                           | 1 | substitution
          `#include "lib.lc"`                  | 0 | write import "lib.lc"
          λfx. fx                              | 0 | write λf x. f x
          S(KS)K                               | 0 | did you mean 'K S'?
          add 2 2 ≡ 4                          | 0 | to compare two terms, write ==
          not true = false                     | 0 | to compare two terms, write ==
          K I x y = y                          | 0 | to compare two terms, write ==
          and true false = and false true      | 0 | to compare two terms, write ==
          one = 1; two = 2; succ one = two     | 0 | 1:19: warning: this defines 'succ'
          neg true = false; neg false = true   | 0 | do not match patterns
          (λx.xy)z                             | 0 | did you mean 'x y'?
          (λpqrs.sp) a                         | 0 | did you mean 's p'?
          (λx y. x)ab                          | 0 | did you mean 'a b'?
          (λ𝑥𝑦.𝑥) a                            | 0 | write λ𝑥 𝑦. body
          (λf'x.f'(f'x)) g                     | 0 | write λf' x. body
          λx₁x₂. x₁x₂                          | 0 | write λx₁ x₂. x₁ x₂
          (λαβ.βα) a                           | 0 | did you mean 'β α'?
          SKKx                                 | 0 | did you mean 'S K K x'?
          (λx. 𝑥) a                            | 0 | did you mean 'x'?
          $\\lambda x. x$                      | 1 | dollar signs
          \\lambda x. \\frac{x}{y}             | 1 | does not know LaTeX's \\frac
          \\lambda x. x \\to_\\beta y          | 1 | a step of a reduction
          [f x] y                              | 0 | group with parentheses
          twice = λf x. f [f x]                | 0 | group with parentheses
          (λx.[λy.x y]) a                      | 0 | group with parentheses
          def id λx. x                         | 0 | write id = λx. x
          val two (λf x. f (f x))              | 0 | write two = (λf x. f (f x))
          id λx. x                             | 0 | write id = λx. x
          id == λx. x                          | 0 | write id = λx. x
          `#id λx. x`                          | 0 | is a comment
          times 3 4                            | 0 | did you mean 'mul'?
          s = "a"; add 1 s                     | 0 | append joins
          succ [succ 0]                        | 0 | 'succ' takes numerals, and this is a list
          λx. eq x (reverse x)                 | 0 | write a == b
          a; f (n-1); b                        | 1 | 1:8: error: unexpected character '-'
          (a = b)                              | 1 | expected ')', but found '='
          [a; b]                               | 1 | expected ',' or ']', but found ';'
          ([a)]                                | 1 | expected ',' or ']', but found ')'
          let a = b, c = d in a                | 1 | expected ';' or 'in', but found ','
          """)
  void aSlipIsNamed(String program, int status, String words) {
    Programs.check(program).assertFails(status, words);
  }

  @Test
  void aStatementThatCannotBeReadDrawsOnlyItsError() {
    Outcome outcome = Programs.check("let two = λf x. f (f x)\ntwo g y");
    outcome.assertFails(1, "this let has no 'in'");
    assertFalse(outcome.err().contains("warning"), outcome.err());
  }

  @ParameterizedTest
  @ValueSource(strings = {"a b c x y k s", "foo bar", "λx y. f x y", "x0 x1 acc"})
  void intendedFreeVariablesDrawNoWarning(String program) {
    assertEquals("", Programs.check(program).err());
  }
}
