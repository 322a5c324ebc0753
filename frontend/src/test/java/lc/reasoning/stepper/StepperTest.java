package lc.reasoning.stepper;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import lc.fixtures.Parsing;
import lc.fixtures.Programs;
import lc.fixtures.TermGenerator;
import lc.fixtures.Textbook;
import lc.syntax.notation.Printer;
import lc.term.limits.Budget;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The stepper takes the steps that plain substitution takes. */
class StepperTest {
  @ParameterizedTest
  @ValueSource(strings = {"value", "value -n", "name", "normal", "applicative"})
  void everyStepIsTheTextbooks(String strategy) {
    for (Textbook start : new TermGenerator(1).terminating(120, strategy)) {
      Stepper stepper = Programs.stepper(Parsing.term(start.text()), strategy);
      for (Textbook term = start.step(strategy); term != null; term = term.step(strategy)) {
        assertTrue(stepper.findRedex(), start.text());
        stepper.contract();
        Parsing.assertSameTerm(
            term.text(), Printer.text(stepper.term(), Budget.none()), start.text());
      }
      assertFalse(stepper.findRedex(), start.text());
    }
  }
}
