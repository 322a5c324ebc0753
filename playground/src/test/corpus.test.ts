// The page gives what the launcher gives, on outside test data that is read where it lies.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { joined, lc, open, pageTest, ROOT, texts } from "./browser.ts";

const isFull = process.env.LC_FULL === "true";
const corpus = process.env.LC_CORPUS ?? `${ROOT}../shared/corpus`;

function rowsOf(name: string): string[][] {
  return readFileSync(`${corpus}/${name}`, "utf8")
    .trimEnd()
    .split("\n")
    .map((row) => row.split("\t"));
}

/** All of the data at full scale, and else a quarter of it. */
function sampleOf<T>(items: T[]): T[] {
  assert.ok(items.length > 0);
  return items.filter((_, index) => isFull || index % 4 === 0);
}

function linesOf(text: string): string[] {
  return text.split("\n").filter((line) => line !== "");
}

function digitsOf(line: string): string {
  return line.replace(/\D/g, "");
}

/** Only a source's name differs between the two, and how one chooses a notation. */
function unnamed(messages: string): string {
  return messages
    .replace(/^(?:program|<stdin>):/gm, "")
    .replace(
      /use --syntax textbook(?:, or --syntax compact to split every name)?/g,
      "choose textbook notation",
    )
    .replaceAll("use --syntax", "run it with lc --syntax")
    .replaceAll("\n", "");
}

pageTest("cases.tsv: the same results, after as many steps", async (page) => {
  for (const [options = "", program = "", , steps] of sampleOf(rowsOf("cases.tsv"))) {
    const strategy = /-s (\w+)/.exec(options)?.[1];
    const normalize = /-n\b|--normalize/.test(options) ? "&normalize=1" : "";
    await open(page, program, `&strategy=${strategy}${normalize}`);
    const { stdout } = lc(options.split(" "), program);
    assert.deepEqual(await texts(page, ".result"), linesOf(stdout), program);
    assert.equal(digitsOf(await joined(page, ".steps")), steps, program);
  }
});

pageTest("lambda-n-ways: the same normal forms, after as many steps", async (page) => {
  const names = readdirSync(`${corpus}/lambda-n-ways`).sort();
  let count = 0;
  for (const name of sampleOf(names.filter((file) => /(?<!\.nf)\.lam$/.test(file)))) {
    const program = readFileSync(`${corpus}/lambda-n-ways/${name}`, "utf8");
    await open(page, program, "&strategy=normal");
    const { stdout, stderr } = lc(["-s", "normal", "--steps"], program);
    assert.notEqual(stdout, "", name);
    assert.deepEqual(await texts(page, ".result"), linesOf(stdout), name);
    assert.deepEqual(
      (await texts(page, ".steps")).map(digitsOf),
      linesOf(stderr).map(digitsOf),
      name,
    );
    count += linesOf(stdout).length;
  }
  if (isFull) {
    assert.equal(count, 599);
  }
});

pageTest("as-typed.tsv: the same results, in the same words", async (page) => {
  for (const [program = "", expectation] of sampleOf(rowsOf("as-typed.tsv"))) {
    // A row that is only meant to draw no warning need not have a normal form.
    const strategy = expectation === "quiet" ? "value" : "normal";
    await open(page, program, `&strategy=${strategy}`);
    const { stdout, stderr } = lc(["-s", strategy, "--timeout", "5"], program);
    assert.equal(
      unnamed((await texts(page, "#results .message pre")).join("\n")),
      unnamed(stderr),
      program,
    );
    if (expectation === "prints") {
      assert.deepEqual(await texts(page, ".result"), linesOf(stdout), program);
    }
  }
});

pageTest("elsa: the same verdicts", async (page) => {
  const names = readdirSync(`${corpus}/elsa`, { recursive: true, encoding: "utf8" });
  const proofs = names.filter((name) => name.endsWith(".lc"));
  assert.equal(proofs.length, 27);
  for (const name of sampleOf(proofs.sort())) {
    const program = readFileSync(`${corpus}/elsa/${name}`, "utf8");
    await open(page, program);
    const shown = (await texts(page, ".judged")).map((text) => text.slice(2));
    const verdicts = linesOf(lc(["--json", "--timeout", "1"], program).stdout).map(
      (line) => JSON.parse(line).verdict,
    );
    const isUnreadable = shown.length === 0 && (await texts(page, "#results .error")).length > 0;
    assert.deepEqual(isUnreadable ? ["unreadable"] : shown, verdicts, name);
  }
});
