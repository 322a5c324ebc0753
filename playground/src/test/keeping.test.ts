// Links and stored texts are formats: the literal ones here must open in every later version.
import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import {
  ADDRESS,
  copied,
  FRESH,
  joined,
  open,
  pageTest,
  press,
  retype,
  settle,
  source,
  texts,
} from "./browser.ts";

pageTest(
  "a link of version 1 opens and runs",
  async (page) => {
    await page.goto(
      `${ADDRESS}#code=%CE%BBx.%20I%20x%20--%20a%2Bb%26c%0Aa&strategy=name&normalize=1`,
    );
    await settle(page);
    assert.equal(await source(page), "λx. I x -- a+b&c\na");
    assert.equal(await page.inputValue("#strategy"), "name");
    assert.deepEqual(await texts(page, ".result"), ["λx. x", "a"]);
  },
  FRESH,
);

pageTest(
  "a stored text of version 1 opens, whatever lies beside it",
  async (page) => {
    await open(page, "I");
    await page.evaluate(() => {
      localStorage.setItem(
        "lc.draft.1.a",
        '{"text":"λx. I x","strategy":"name","normalize":true,"savedAt":1}',
      );
      localStorage.setItem("lc.draft.1.b", "{cut sh");
    });
    await page.goto(ADDRESS);
    await settle(page);
    assert.deepEqual([await source(page), await joined(page, ".result")], ["λx. I x", "λx. x"]);
  },
  FRESH,
);

pageTest("a link that was cut short keeps what it can", async (page) => {
  await page.goto(`${ADDRESS}#code=K%20a%20b%20--%20%CE%B`);
  await settle(page);
  assert.equal(await joined(page, ".result"), "a");
});

pageTest("Share makes a link to the same program", async (page) => {
  const program = "(λx. I x) -- 100% & #1 😀 &strategy=name.";
  await open(page, program, "&strategy=applicative");
  const other = await page.context().newPage();
  await page.bringToFront();
  await other.goto(await copied(page, "#share"));
  await settle(other);
  assert.deepEqual([await source(other), await joined(other, ".result")], [program, "λx. x"]);
});

pageTest(
  "the text survives a reload, and a link, even one that is then edited",
  async (page) => {
    await open(page, "I");
    await retype(page, "K a b");
    await page.reload();
    await settle(page);
    assert.equal(await source(page), "K a b");
    await open(page, "S");
    await retype(page, "S S");
    await page.click("text=Open…");
    await press(page, ".draft .item:has-text('K a b')");
    assert.equal(await source(page), "K a b");
  },
  FRESH,
);

pageTest(
  "a tab that goes on typing loses nothing to another",
  async (page) => {
    await open(page, "I");
    await retype(page, "a");
    const other = await page.context().newPage();
    await other.goto(ADDRESS);
    await retype(other, "b");
    await page.bringToFront();
    await retype(page, "c");
    await page.click("text=Open…");
    const initials = (await texts(page, ".draft .item")).map((title) => title[0]);
    assert.deepEqual(initials.slice(0, 2), ["c", "b"]);
  },
  FRESH,
);

pageTest(
  "each of two tabs on one draft keeps its text, through a reload too",
  async (page) => {
    await open(page, "I");
    await retype(page, "mine");
    const other = await page.context().newPage();
    await other.goto(ADDRESS);
    await retype(other, "yours");
    await other.waitForFunction(() => Object.values(localStorage).join().includes('"mine"'));
    await page.bringToFront();
    await page.reload();
    await settle(page);
    assert.equal(await source(page), "mine");
    await page.click("text=Open…");
    const titles = (await texts(page, ".draft .item")).map((title) => title.split(" ")[0]);
    assert.deepEqual(titles, ["yours", "mine"]);
  },
  FRESH,
);

pageTest(
  "where nothing can be stored, the address keeps the text",
  async (page) => {
    await page.addInitScript("Storage.prototype.setItem = () => { throw new Error('full'); }");
    await open(page, "I");
    await retype(page, "K a b");
    await page.reload();
    await settle(page);
    assert.equal(await source(page), "K a b");
  },
  FRESH,
);

/** The first word of each text under Open, which stays open. */
async function listed(page: Page): Promise<string[]> {
  await page.click("text=Open…");
  return (await texts(page, ".draft .item")).map((title) => title.replace(/ .*/s, ""));
}

pageTest(
  "a second tab does not erase the text of one that was reloaded",
  async (page) => {
    await open(page, "I");
    await retype(page, "first");
    await page.reload();
    await settle(page);
    const other = await page.context().newPage();
    await other.goto(ADDRESS);
    await retype(other, "second");
    await other.waitForFunction(() => Object.values(localStorage).join().includes('"first"'));
    await page.close();
    assert.deepEqual(await listed(other), ["second", "first"]);
  },
  FRESH,
);

pageTest(
  "a text that cannot be stored is said to be so, and outlives an example",
  async (page) => {
    await page.addInitScript("Storage.prototype.setItem = () => { throw new Error('full'); }");
    await open(page, "I");
    await retype(page, "mine");
    await page.click("text=Open…");
    await press(page, "#menu button:text-is('Booleans')");
    assert.ok(await page.isVisible("#unstored"));
    await page.click("text=Open…");
    await press(page, ".draft .item:has-text('not stored')");
    assert.equal(await source(page), "mine");
  },
  FRESH,
);

pageTest(
  "texts are made, renamed and deleted, and clearing the editor destroys none",
  async (page) => {
    page.on("dialog", (dialog) =>
      dialog.accept(dialog.type() === "prompt" ? "<b>homework" : undefined),
    );
    await open(page, "I");
    await retype(page, "one");
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.press("Delete");
    await page.keyboard.type("two");
    assert.deepEqual(await listed(page), ["two", "one"]);
    await page.click("[aria-label='Rename two']");
    await page.click("[aria-label='Delete one']");
    await press(page, "text=New text");
    await retype(page, "three");
    await page.reload();
    assert.deepEqual(await listed(page), ["three", "<b>homework"]);
  },
  FRESH,
);

pageTest("a link keeps its settings when parameters are added to it", async (page) => {
  for (const added of ["&strategy=name&utm_source=x", "&ref=a.b&strategy=name?fbclid=1-2"]) {
    await open(page, "K a b", added);
    assert.deepEqual([await source(page), await page.inputValue("#strategy")], ["K a b", "name"]);
  }
});
