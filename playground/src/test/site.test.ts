import assert from "node:assert/strict";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import axe from "axe-core";
import type { Page } from "playwright-core";
import { chromiumTest, FRESH, joined, open, pageTest, press, SITE, settle } from "./browser.ts";

const files = new Map(readdirSync(SITE).map((name) => [name, readFileSync(new URL(name, SITE))]));

test("the site is under 500 KB compressed", () => {
  const size = [...files.values()].reduce((sum, file) => sum + gzipSync(file).length, 0);
  assert.ok(size < 500_000, `${size} bytes`);
});

pageTest(
  "it works in a folder of a static host, and asks for nothing else",
  async (page) => {
    const types: Record<string, string> = {
      html: "text/html",
      js: "text/javascript",
      css: "text/css",
    };
    const server = createServer(({ url = "" }, response) => {
      response.setHeader("Content-Type", types[url.replace(/.*\./, "")] ?? "text/plain");
      response.end(files.get(url.replace("/lc/", "")));
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    try {
      const folder = `http://127.0.0.1:${(server.address() as AddressInfo).port}/lc/`;
      const asked: string[] = [];
      page.context().on("request", (request) => asked.push(request.url().replace(folder, "")));
      await page.goto(`${folder}index.html#code=K%20a%20b`);
      await settle(page);
      assert.equal(await joined(page, ".result"), "a");
      assert.deepEqual(asked.filter((url) => !url.startsWith("blob:")).sort(), [
        "index.html",
        "main.js",
        "style.css",
      ]);
    } finally {
      server.close();
    }
  },
  FRESH,
);

chromiumTest(
  "at a phone's width nothing sticks out, and a tap reduces",
  async (page) => {
    await open(page, `(λx. x) ${"long_name".repeat(12)}`);
    for (const control of await page.locator("button:visible, select:visible").all()) {
      const box = await control.boundingBox();
      assert.ok(box !== null && box.x >= 0 && box.x + box.width <= 360, await control.innerText());
    }
    assert.ok((await page.evaluate(() => document.documentElement.scrollWidth)) <= 360);
    await page.tap("#term .abstraction");
    await settle(page);
    assert.equal(await joined(page, "#step-count"), "1 step");
  },
  { viewport: { width: 360, height: 700 }, hasTouch: true },
);

async function axeFindings(page: Page): Promise<string[]> {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>("axe.run({ preload: false })");
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html)}`);
}

for (const [colorScheme, width] of [
  ["light", 1280],
  ["dark", 360],
] as const) {
  pageTest(
    `axe finds no fault in ${colorScheme}, ${width} pixels wide`,
    async (page) => {
      await open(page, 'f = λx. 3 "s" -- why\nsukc\nY I\n(λx y. x) (I a) 2');
      await press(page, "#step");
      assert.deepEqual(await axeFindings(page), []);
      await press(page, "#learn");
      await page.click("#check");
      await page.click("text=Names");
      await page.waitForSelector(".entry");
      assert.deepEqual(await axeFindings(page), []);
    },
    { colorScheme, viewport: { width, height: 760 } },
  );
}

/** Whether a finger on the middle of an element would touch it. */
function isInSight(page: Page, selector: string): Promise<boolean> {
  return page
    .locator(selector)
    .first()
    .evaluate((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
    });
}

pageTest("warnings stay in sight above many results", async (page) => {
  await open(page, `sukc 1\n${"I a\n".repeat(30)}`);
  assert.ok(await isInSight(page, "#results .warning"));
  assert.ok(await isInSight(page, ".chosen"));
});

pageTest(
  "on a phone the stepper, its captions, the caret and a verdict come into sight",
  async (page) => {
    await open(page, `${"I a\n".repeat(30)}(λx. x x x) ${"long_name".repeat(5)}`);
    await press(page, ".source >> nth=-1");
    assert.ok(await isInSight(page, "#step"));
    assert.ok(await page.locator("#next").evaluate((it) => it.scrollWidth <= it.clientWidth));
    await page.press(".cm-content", "ControlOrMeta+End");
    await page.setViewportSize({ width: 360, height: 320 });
    await page.waitForFunction(() => {
      const [line, editor] = [".cm-line:last-child", "#editor"].map(
        (it) => document.querySelector(it)?.getBoundingClientRect().bottom ?? 0,
      );
      return (line ?? 0) <= (editor ?? 0) + 4;
    });
    await press(page, "#learn");
    await page.click("text=Work on it");
    assert.ok(await isInSight(page, "#editor"));
    await page.click("#check");
    await page.waitForSelector("#verdict :text('Not yet')");
    assert.ok(await isInSight(page, "#verdict"));
  },
  { viewport: { width: 360, height: 640 }, hasTouch: true },
);
