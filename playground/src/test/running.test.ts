import assert from "node:assert/strict";
import { ADDRESS, joined, lc, open, pageTest, press, settle, texts } from "./browser.ts";

const ENDLESS = "(λx. x x x) (λx. x x x)";

pageTest("a result comes with its meaning, its steps and its type", async (page) => {
  await open(page, "add 2 3", "&strategy=normal");
  assert.equal(await joined(page, ".result"), "λf. λx. f (f (f (f (f x))))");
  assert.equal(await joined(page, ".reading"), "5");
  assert.equal(await joined(page, ".steps"), "6 steps");
  assert.equal(await joined(page, "#results .type"), "(a → a) → a → a");
});

pageTest("each strategy gives what the launcher does", async (page) => {
  const program = "(λx. λy. x x) (I I)\nK a (I b)\nf (I a)";
  await open(page, program);
  for (const strategy of ["name", "normal", "applicative", "value"]) {
    await page.selectOption("#strategy", strategy);
    await settle(page);
    assert.equal(
      `${(await texts(page, ".result")).join("\n")}\n`,
      lc(["-s", strategy], program).stdout,
    );
  }
  await press(page, "#normalize");
  assert.equal(`${(await texts(page, ".result")).join("\n")}\n`, lc(["-n"], program).stdout);
});

pageTest("comparisons, assertions and terms with no type", async (page) => {
  await open(page, "S K K == I\nassert 1 == 2\nλx. x x");
  assert.deepEqual(await texts(page, ".result"), ["true", "λx. x x"]);
  assert.match(await joined(page, "#results .error"), /program:2:.*assert/);
  assert.equal(await joined(page, "#results .type"), "none");
});

pageTest("endless and huge terms reach a limit that is stated", async (page) => {
  await open(page, `${ENDLESS}\n9 9 9 f x\n999999999 f x\nI`, "&strategy=normal");
  const errors = await texts(page, "#results .error");
  assert.equal(errors.length, 3);
  for (const error of errors) {
    assert.match(error, /\d[\d,]* (steps|million|s\b)/);
    assert.match(error, /the lc command/);
  }
  assert.deepEqual(await texts(page, ".result"), ["λx. x"]);
});

pageTest("a recursion that cannot end by value is named", async (page) => {
  await open(page, "fact n = if (iszero n) 1 (mul n (fact (pred n)))\nfact 3");
  assert.match(await joined(page, "#results .error"), /this never finishes.*normal order/s);
});

pageTest("deep terms need no stack", async (page) => {
  const depth = 20_000;
  await open(page, `${"(I ".repeat(depth)}a${")".repeat(depth)}\n${depth} f x`, "&strategy=normal");
  assert.deepEqual(await texts(page, ".result"), [
    "a",
    `${"f (".repeat(depth - 1)}f x${")".repeat(depth - 1)}`,
  ]);
});

pageTest("Stop ends a run, and the page goes on", async (page) => {
  await page.goto(
    `${ADDRESS}#code=${encodeURIComponent(`${ENDLESS}\n`.repeat(100))}&strategy=normal`,
  );
  await page.waitForSelector(".working");
  await press(page, "#stop");
  assert.equal(await joined(page, "#results .warning"), "Stopped.");
  assert.ok((await texts(page, "#results .note")).includes("not run"));
  await open(page, "K a b");
  assert.equal(await joined(page, ".result"), "a");
});

pageTest("an import is refused in so many words", async (page) => {
  await open(page, 'import "other.lc"');
  assert.match(await joined(page, "#results .error"), /program:1:.*other\.lc/);
});
