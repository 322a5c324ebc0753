import assert from "node:assert/strict";
import {
  ADDRESS,
  boxOf,
  copied,
  joined,
  lc,
  open,
  pageTest,
  press,
  settle,
  texts,
} from "./browser.ts";

const NORMAL = "&strategy=normal";
const FACTORIAL = "Y (λf n. if (iszero n) 1 (mul n (f (pred n))))";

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

pageTest("the engine shares its work, and steps are counted where they can be", async (page) => {
  const sort =
    "sort l = l (λh t _. append (sort (filter (gt h) t)) (cons h (sort (filter (leq h) t)))) nil";
  await open(page, `${FACTORIAL} 7\nsub 300 150\n${sort}\nsort (reverse (range 1 200))`, NORMAL);
  const sorted = `[${Array.from({ length: 200 }, (_, i) => i + 1).join(", ")}]`;
  assert.deepEqual(await texts(page, ".answer"), ["5040", "150", sorted]);
  assert.deepEqual((await texts(page, ".steps")).slice(1), [
    "68,404 steps",
    "too many steps to count here",
  ]);
});

pageTest(
  "under every strategy the answer is readable, and the largest text of the page",
  async (page) => {
    await open(page, 'sub 9 4\nmap succ [1, 2]\nreverse "ab"\nS K K');
    for (const strategy of ["name", "normal", "value"]) {
      await page.selectOption("#strategy", strategy);
      await settle(page);
      assert.deepEqual(await texts(page, ".answer"), ["5", "[2, 3]", '"ba"', "I"], strategy);
    }
    await open(page, "sub 9 4", "&strategy=applicative");
    const largest = await page.$$eval("body *", (all) =>
      all
        .map((it) => ({ text: it.textContent, size: parseFloat(getComputedStyle(it).fontSize) }))
        .reduce((a, b) => (b.size > a.size ? b : a)),
    );
    assert.equal(largest.text, "5");
  },
);

pageTest("Y by value is explained, with the cure in view and a press away", async (page) => {
  await open(page, `a\nb\nc\n${FACTORIAL} 3`);
  assert.match(await joined(page, "#results .error"), /never finishes.*Y combinator/s);
  const [hint, list] = [await boxOf(page, ".hint"), await boxOf(page, "#results")];
  assert.ok(hint.y >= list.y && hint.y + hint.height <= list.y + list.height);
  await press(page, ".remedy");
  assert.equal((await texts(page, ".answer")).at(-1), "6");
});

pageTest(
  "a limit of the page is called that, and an endless term is called endless",
  async (page) => {
    await open(page, "Y g\n9 9 9 f x\nI", NORMAL);
    const [endless = "", huge = ""] = await texts(page, "#results .error");
    assert.match(endless, /no normal form/);
    assert.match(huge, /limit of the page; the lc command/);
    assert.doesNotMatch(huge, /never/);
    assert.deepEqual(await texts(page, ".answer"), ["I"]);
  },
);

pageTest("textbook notation is offered, and a notation travels in a link", async (page) => {
  await open(page, "(λxy.yx)ab");
  await press(page, ".remedy >> nth=0");
  assert.equal(await joined(page, ".answer"), "b a");
  assert.match(await copied(page, "#share"), /&syntax=textbook$/);
  await open(page, "(λxy.yx)2 succ", "&syntax=textbook");
  assert.equal(await joined(page, ".answer"), "3");
  await open(page, "(λuv.u)km", "&syntax=compact");
  assert.deepEqual(
    [await joined(page, ".answer"), await page.inputValue("#syntax")],
    ["k", "compact"],
  );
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
  await page.goto(`${ADDRESS}#code=${encodeURIComponent("1000000000000 not true\n".repeat(9))}`);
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
