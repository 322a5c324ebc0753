// For each lesson, cases that it does not show. Their variables and numbers differ from the shown ones,
// so an answer that only knows those fails here. Each is a term, and what it must give.
export const HIDDEN_CASES: Record<string, [input: string, expected: string][]> = {
  functions: [
    ["same tea", "tea"],
    ["same (λu v. v)", "λu v. v"],
  ],
  "several-arguments": [
    ["swap h u v", "h v u"],
    ["swap k m n", "k n m"],
  ],
  "names-and-parentheses": [
    ["after u v w", "u (v w)"],
    ["after k m n", "k (m n)"],
  ],
  booleans: [
    ["both true true u v", "u"],
    ["both (both true true) false u v", "v"],
  ],
  pairs: [
    ["turn (pair u v)", "pair v u"],
    ["turn (pair 1 true) k", "k true 1"],
  ],
  numbers: [
    ["plus 0 0", "0"],
    ["plus 1 1", "2"],
    ["plus 13 29", "42"],
    ["plus 4 6 u v", "10 u v"],
  ],
  loops: [
    ["even 3", "false"],
    ["even 4", "true"],
    ["even 37", "false"],
    ["even 150", "true"],
  ],
  "terms-that-never-finish": [
    ["guard (λu v. u)", "safe"],
    ["guard (λu v. λ_. other)", "other"],
  ],
  recursion: [
    ["total 2", "3"],
    ["total 3", "6"],
    ["total 7", "28"],
    ["total 31", "496"],
  ],
  "recursion-by-value": [
    ["fib 0", "0"],
    ["fib 3", "2"],
    ["fib 7", "13"],
    ["fib 12", "144"],
  ],
};
