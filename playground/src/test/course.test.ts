import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import type { Page } from "playwright-core";
import { lessonsIn } from "../../tutorial.ts";
import {
  ADDRESS,
  FRESH,
  joined,
  open,
  pageTest,
  press,
  ROOT,
  replaceText,
  settle,
  source,
  texts,
} from "./browser.ts";

const lessons = lessonsIn(readFileSync(`${ROOT}docs/tutorial.md`, "utf8"));

async function check(page: Page): Promise<string> {
  await page.click("#check");
  await page.waitForSelector("#verdict :text-matches('Not yet|is right')");
  return joined(page, "#verdict");
}

pageTest(
  "every exercise is wrong as it is given, and right as it is solved",
  async (page) => {
    await open(page, "I");
    await page.click("#learn");
    for (const lesson of lessons) {
      assert.equal(await joined(page, "#lesson h2"), lesson.title);
      assert.match(await check(page), /^Not yet, .* must give/, lesson.title);
      await replaceText(page, lesson.solution);
      assert.match(await check(page), /That is right/, lesson.title);
      if (lesson !== lessons.at(-1)) {
        await page.click("text=Next lesson");
      }
    }
    assert.match(await joined(page, "#verdict"), /end of the course/);
  },
  FRESH,
);

pageTest(
  "a wrong answer gets the input on which it differs, and is kept",
  async (page) => {
    await open(page, "I");
    await page.click("#learn");
    await page.selectOption("#lessons", "booleans");
    await replaceText(page, "both = λp q. q");
    assert.equal(
      await check(page),
      "Not yet, in normal order: both false true must give false, but gives true",
    );
    await press(page, "text=Try it >> nth=0");
    assert.equal(await joined(page, ".answer"), "tea");
    await press(page, "text=Work on it");
    await page.reload();
    await settle(page);
    assert.deepEqual(
      [await source(page), await joined(page, "#lesson h2")],
      ["both = λp q. q", "Booleans"],
    );
  },
  FRESH,
);

/** For each lesson, answers that pass some cases, and what they must be told. */
const WRONG: Record<string, [answer: string, told: RegExp][]> = {
  functions: [
    ["same = λx. hello", /must give bye/],
    ["sane = I", /does not define 'same'/],
    ["same = (I", /cannot be read/],
  ],
  "several-arguments": [["swap = λf x y. f b a", /swap h u v must give h v u, but gives h b a/]],
  "names-and-parentheses": [["after = λf g x. f (g a)", /after u v w must give/]],
  booleans: [["true = false; both = λp q. false", /both true true must give true/]],
  pairs: [["turn = λp. pair b a", /must give pair c d/]],
  numbers: [["2 = 5; plus = λm n. if (iszero m) n m", /plus 2 3 must give 5, but gives 2/]],
  loops: [["even = λn. or (eq n 0) (eq n 2)", /even 4 must give true/]],
  "terms-that-never-finish": [
    [
      "guard = λp. p (λ_. safe) (λ_. safe) I",
      /by value: guard false must never finish, but it does/,
    ],
    ["guard = λp. p (λ_. safe) (λ_ _. (λx. x x) (λx. x x)) I", /must never finish/],
  ],
  recursion: [["total = λn. if (eq n 4) 10 (if (eq n 20) 210 n)", /total 2 must give 3/]],
  "recursion-by-value": [
    [
      "fib n = if (lt n 3) (λ_. 1) (λ_. add (fib (sub n 1)) (fib (sub n 2))) I",
      /fib 0 must give 0, but gives 1/,
    ],
  ],
};

pageTest(
  "known wrong answers are refused, and other definitions or a notation spoil no right one",
  async (page) => {
    await open(page, "I");
    await page.click("#learn");
    for (const { id, solution } of lessons) {
      await page.selectOption("#lessons", id);
      assert.ok(WRONG[id]?.length, id);
      for (const [answer, told] of WRONG[id] ?? []) {
        await replaceText(page, answer);
        assert.match(await check(page), told);
      }
      await page.selectOption("#syntax", "compact");
      await replaceText(page, `g = K\nhello = S\n${solution}`);
      assert.match(await check(page), /That is right/, id);
    }
  },
  FRESH,
);

// Progress is a format: these keys must keep their meaning in every later version.
pageTest(
  "progress is saved, and the course goes on from there",
  async (page) => {
    await open(page, "I");
    await page.evaluate(() => localStorage.setItem("lc.solved.1.functions", "true"));
    await page.click("#learn");
    await replaceText(page, "swap = C");
    await check(page);
    const later = await page.context().newPage();
    await later.goto(`${ADDRESS}#code=I`);
    await later.click("#learn");
    assert.deepEqual((await texts(later, "#lessons option")).slice(0, 3), [
      "1. Functions ✓",
      "2. Several arguments ✓",
      "3. Names and parentheses",
    ]);
    assert.equal(await later.inputValue("#lessons"), "names-and-parentheses");
  },
  FRESH,
);

pageTest(
  "the place outlives a reload, the answer outlives Learn, and the starter comes back",
  async (page) => {
    await open(page, "I");
    await page.click("#learn");
    await replaceText(page, "same = I");
    await page.selectOption("#lessons", "pairs");
    await page.reload();
    await settle(page);
    assert.equal(await joined(page, "#lesson h2"), "Pairs");
    assert.match(await source(page), /^turn = λp. \?/);
    await replaceText(page, "turn = mine");
    await page.click("#learn");
    await replaceText(page, "something else");
    await press(page, "#learn");
    assert.equal(await source(page), "turn = mine");
    await page.click("text=Start over");
    assert.match(await source(page), /^turn = λp. \?/);
    await page.press(".cm-content", "ControlOrMeta+z");
    assert.equal(await source(page), "turn = mine");
  },
  FRESH,
);
