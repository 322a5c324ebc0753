import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { createOnigScanner, createOnigString, loadWASM } from "vscode-oniguruma";
import { INITIAL, parseRawGrammar, Registry } from "vscode-textmate";

const FILE = "lc.tmLanguage.json";
const wasm = readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm"));
const grammar = new Registry({
  onigLib: loadWASM(wasm).then(() => ({ createOnigScanner, createOnigString })),
  loadGrammar: async () => parseRawGrammar(readFileSync(FILE, "utf8"), FILE),
}).loadGrammar("source.lc");

/** Each piece that is not blank, and its innermost scope. The text must leave nothing open. */
async function tokensOf(text: string): Promise<[string, string][]> {
  const loaded = await grammar;
  assert.ok(loaded);
  const tokens: [string, string][] = [];
  let state = INITIAL;
  for (const line of text.split(/\r?\n/)) {
    const result = loaded.tokenizeLine(line, state);
    state = result.ruleStack;
    for (const { startIndex, endIndex, scopes } of result.tokens) {
      tokens.push([line.slice(startIndex, endIndex).trim(), scopes.at(-1) ?? ""]);
    }
  }
  assert.equal(state.depth, 1, text);
  return tokens.filter(([piece]) => piece !== "");
}

const CASES: [text: string, scope: string, pieces: string[]][] = [
  ["twice f x = f (f x); is-odd? ≔ a", "entity.name.function", ["twice", "is-odd?"]],
  ["twice f x = λy z'. \\w -> lambda v. y", "variable.parameter", ["f", "x", "y", "z'", "w", "v"]],
  ["a == b", "entity.name.function", []],
  ["x2 2 2x", "constant.numeric", ["2"]],
  ['f "a -- b" -- c\n# d', "comment", ["-- c", "# d"]],
  ['"a\\n\\q" \\x. x', "constant.character", ["\\n"]],
  [
    'import "a"; assert let letter = inner in letter',
    "keyword.control",
    ["import", "assert", "let", "in"],
  ],
  ["eval one : a =b> b =n*:s> c <p= d", "keyword.operator.step", ["=b>", "=n*:s>", "<p="]],
  ["eval one :\n  a =b> b", "entity.name", ["one"]],
  ["{- a\nb -} c", "variable.other", ["c"]],
];

for (const [text, scope, pieces] of CASES) {
  test(`${scope} in ${JSON.stringify(text)}`, async () => {
    const found = (await tokensOf(text)).filter(([, own]) => own.startsWith(scope));
    assert.deepEqual(
      found.map(([piece]) => piece),
      pieces,
    );
  });
}

test("in the examples and the prelude, all but punctuation has a scope", async () => {
  const files = [
    "examples",
    "playground/src/main/examples",
    "frontend/src/main/resources/lc/syntax/linker",
  ].flatMap((folder) =>
    readdirSync(`../../${folder}`)
      .filter((name) => name.endsWith(".lc"))
      .map((name) => `../../${folder}/${name}`),
  );
  assert.ok(files.length > 10);
  for (const file of files) {
    const text = readFileSync(file, "utf8");
    const tokens = await tokensOf(text);
    const strays = tokens.filter(
      ([piece, scope]) =>
        scope.startsWith("invalid") || (scope === "source.lc" && /[^\s()[\],;]/.test(piece)),
    );
    assert.deepEqual(strays, [], file);
    const defined = tokens
      .filter(([, scope]) => scope === "entity.name.function.lc")
      .map(([piece]) => piece);
    for (const [, name = ""] of text.matchAll(/^(?:let )?(\w+)[\w ]* = /gm)) {
      assert.ok(defined.includes(name), `${name} in ${file}`);
    }
  }
});
