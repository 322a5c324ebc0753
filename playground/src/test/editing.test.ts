import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import {
  boxOf,
  FRESH,
  joined,
  lc,
  open,
  pageTest,
  press,
  retype,
  settle,
  source,
  texts,
} from "./browser.ts";

pageTest("a backslash becomes λ, except in a string or a comment", async (page) => {
  await open(page, "I");
  await retype(page, '\\x. x "a\\n" -- \\y');
  assert.equal(await source(page), 'λx. x "a\\n" -- \\y');
});

pageTest("LaTeX and proofs can be typed as they are", async (page) => {
  await open(page, "I");
  await retype(page, "\\lambda x. x");
  assert.equal(await source(page), "λx. x");
  for (const text of ["J \\equiv \\lambda x.\\,\\mathit{not}\\ x", "  let id = \\x -> x"]) {
    await retype(page, text);
    assert.equal(await source(page), text);
  }
});

pageTest("a name from the list runs into no other", async (page) => {
  await open(page, "I");
  await retype(page, "fg");
  await page.keyboard.press("ArrowLeft");
  await page.click("text=Names");
  await page.click(".entry button:text-is('succ')");
  assert.equal(await source(page), "f succ g");
});

pageTest("definitions can be browsed, and put in the program", async (page) => {
  await open(page, "-- Twice.\ndouble n = add n n\n");
  await page.click("text=Names");
  await page.waitForSelector(".entry:has-text('foldr f z')");
  await page.fill("#definitions-filter", "dou");
  assert.match(
    await joined(page, "#definitions-list"),
    /^Yoursdouble-- Twice.\ndouble n = add n n: /,
  );
  await page.click(".entry button");
  assert.match(await source(page), /^double/);
});

pageTest(
  "the editor can be resized, by pointer and by keys",
  async (page) => {
    await open(page, "I");
    const [before, divider] = [await boxOf(page, "#editor"), await boxOf(page, "#editor-divider")];
    await page.hover("#editor-divider");
    await page.mouse.down();
    await page.mouse.move(divider.x + 50, divider.y + 150);
    await page.mouse.up();
    await page.press("#program-divider", "ArrowRight");
    const after = await boxOf(page, "#editor");
    assert.ok(after.height > before.height + 100 && after.width > before.width + 30);
  },
  FRESH,
);

pageTest("the parts of a program have colours of their own", async (page) => {
  await open(page, 'f = λx. 3 "s" -- why');
  const colours = await page
    .locator(".cm-line span")
    .evaluateAll((spans) => spans.map((span) => getComputedStyle(span).color));
  assert.ok(new Set(colours).size >= 4, colours.join());
});

pageTest("completion knows variables, definitions and the prelude", async (page) => {
  await open(page, "I");
  await retype(page, "isodd = I; \\island. is");
  await page.waitForSelector(".cm-completionLabel");
  const offered = await texts(page, ".cm-completionLabel");
  assert.equal(offered[0], "island");
  assert.ok(offered.includes("isodd") && offered.includes("iszero"), offered.join());
  await page.keyboard.press("Tab");
  assert.equal(await source(page), "isodd = I; λisland. island");
});

const DELAY_MILLISECONDS = 2500;

/** From now on the workers get each question late, as on a busy machine. */
function delayWorkers(page: Page): Promise<void> {
  return page.evaluate((delay) => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (this: Worker, request: unknown) {
      setTimeout(() => post.call(this, request), delay);
    };
  }, DELAY_MILLISECONDS);
}

pageTest(
  "completion outlasts a check that is abandoned",
  async (page) => {
    await open(page, "I");
    await delayWorkers(page);
    await retype(page, "I ");
    await page.waitForTimeout(1200);
    await page.keyboard.type("isz");
    await page.waitForSelector(".cm-completionLabel");
    assert.equal((await texts(page, ".cm-completionLabel"))[0], "iszero");
  },
  FRESH,
);

const MOVES_ON: Record<string, (page: Page) => Promise<void>> = {
  "left the editor": (page) => page.click("#run"),
  "opened another text": async (page) => {
    await page.click("#learn");
    await page.click(".cm-content");
  },
};

for (const [how, moveOn] of Object.entries(MOVES_ON)) {
  pageTest(
    `a late completion or synopsis covers nothing once the user has ${how}`,
    async (page) => {
      await open(page, "iszero (succ 1)");
      await page.waitForSelector(".cm-line span");
      await delayWorkers(page);
      await page.click(".cm-content");
      await page.keyboard.type(" isz");
      await page.hover(".cm-line", { position: { x: 20, y: 8 } });
      await page.waitForTimeout(400);
      await moveOn(page);
      await page.waitForTimeout(2 * DELAY_MILLISECONDS);
      assert.deepEqual(await texts(page, ".cm-tooltip"), []);
    },
    FRESH,
  );
}

pageTest("every error and warning is marked in place, in the launcher's words", async (page) => {
  await open(page, "a = λ. x\nb = x )\niszreo 0");
  await page.waitForSelector(".cm-lintRange-warning");
  assert.deepEqual(await texts(page, ".cm-lintRange-error"), [".", ")"]);
  assert.deepEqual(await texts(page, ".cm-lintRange-warning"), ["iszreo"]);
  await page.hover(".cm-lintRange-warning");
  const words = (await page.textContent(".cm-diagnosticText"))?.split("\n") ?? [];
  assert.match(words.join(), /iszero/);
  const { stderr } = lc(["--no-eval"], "iszreo 0");
  assert.ok(
    words.every((line) => stderr.includes(line)),
    stderr,
  );
});

pageTest("resting on a name shows its definition, reading and type", async (page) => {
  await open(page, "flip = λf a b. f b a\nflip");
  await page.hover(".cm-line:last-child", { position: { x: 20, y: 8 } });
  await page.waitForSelector(".synopsis");
  assert.deepEqual(await texts(page, ".synopsis pre"), [
    "flip = λf a b. f b a",
    "== C",
    ": (a → b → c) → b → a → c",
  ]);
});

pageTest("every example runs, and only those meant to go wrong do", async (page) => {
  await open(page, "I");
  await page.click("text=Open…");
  const titles = await texts(page, "#menu .examples button");
  await page.keyboard.press("Escape");
  const faulty: string[] = [];
  for (const title of titles) {
    await page.click("text=Open…");
    await press(page, `#menu button:text-is("${title}")`);
    assert.notDeepEqual(await texts(page, "#results article"), [], title);
    if ((await joined(page, "#results .message")) !== "") {
      faulty.push(title);
    }
  }
  assert.ok(titles.length > 5);
  assert.deepEqual(faulty, ["The strategy matters"]);
});

pageTest("a proof has a verdict beside each step, and a wrong step is explained", async (page) => {
  const proof =
    "eval one :\n  (\\x -> x) a\n  =b> b\n  =a> b\n\neval two :\n  (\\x -> x) a\n  =b> a\n";
  await open(page, proof);
  await page.waitForSelector(".verdicts .verdict");
  assert.deepEqual(await texts(page, ".verdicts .verdict"), ["✗", "✗", "✓", "✓", "✓"]);
  assert.deepEqual(await texts(page, ".judged"), ["✗ wrong", "✓ ok"]);
  const { stderr } = lc([], proof);
  assert.ok(
    stderr.includes((await texts(page, "#results .error pre")).join("\n").replace("program:", "")),
    stderr,
  );
  await retype(page, "eval one : (\\x -> x) a =b> a");
  await page.keyboard.press("Control+Enter");
  await settle(page);
  assert.deepEqual(await texts(page, ".judged"), ["✓ ok"]);
});

pageTest("a proof that cannot be read gets no tick", async (page) => {
  await open(page, "eval good : a =a> a\neval bad :\n  (\\x -> x) a\n  =b> a )\n");
  await page.waitForSelector(".cm-lintRange-error");
  assert.deepEqual(await texts(page, ".verdicts .verdict"), ["✓", "✓"]);
});
