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
      assert.match(await check(page), /^Not yet: .* must give/, lesson.title);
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
    assert.equal(await check(page), "Not yet: both false true gives true, but must give false");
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
