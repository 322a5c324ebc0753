// Links and stored texts are formats: the literal ones here must open in every later version.
import assert from "node:assert/strict";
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
    await press(page, "#menu button:has-text('K a b')");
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
    const initials = (await texts(page, "#menu button")).map((title) => title[0]);
    assert.deepEqual(initials.slice(-2), ["c", "b"]);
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
    const titles = (await texts(page, "#menu button")).map((title) => title.split(" ")[0]);
    assert.deepEqual(titles.slice(-2), ["yours", "mine"]);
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
