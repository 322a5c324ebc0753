import proofs from "../../../../examples/proofs/booleans.lc";
import arithmetic from "../examples/arithmetic.lc";
import booleans from "../examples/booleans.lc";
import capture from "../examples/capture.lc";
import combinators from "../examples/combinators.lc";
import lists from "../examples/lists.lc";
import recursion from "../examples/recursion.lc";
import strategies from "../examples/strategies.lc";
import welcome from "../examples/welcome.lc";
import { PLAIN, type Program } from "./protocol.ts";

export const WELCOME: Program = { ...PLAIN, text: welcome, strategy: "normal" };

export const EXAMPLES: ReadonlyMap<string, Program> = new Map([
  ["First steps", WELCOME],
  ["Booleans", { ...WELCOME, text: booleans }],
  ["Arithmetic", { ...WELCOME, text: arithmetic }],
  ["Avoiding capture", { ...WELCOME, text: capture }],
  ["The strategy matters", { ...WELCOME, text: strategies, strategy: "value" }],
  ["Combinators and types", { ...WELCOME, text: combinators }],
  ["Recursion", { ...WELCOME, text: recursion }],
  ["Lists", { ...WELCOME, text: lists }],
  ["Proofs, as in Elsa", { ...WELCOME, text: proofs }],
]);
