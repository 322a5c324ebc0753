// Opens the built site in a browser, as a user would, and fails a test whose page throws.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { after, test } from "node:test";
import { fileURLToPath } from "node:url";
import { type BrowserContextOptions, chromium, firefox, type Page } from "playwright-core";

export const ROOT = fileURLToPath(new URL("../../../", import.meta.url));
export const SITE = new URL("../../target/site/", import.meta.url);
export const ADDRESS = new URL("index.html", SITE).href;

const isFirefox = process.env.LC_BROWSER === "firefox";

function pathOf(program: string): string {
  return execFileSync("sh", ["-c", 'command -v "$0"', program], { encoding: "utf8" }).trim();
}

const browser = isFirefox
  ? await firefox.launch({
      channel: "moz-firefox",
      executablePath: pathOf(process.env.FIREFOX ?? "firefox-esr"),
      firefoxUserPrefs: { "dom.events.testing.asyncClipboard": true, "ui.prefersReducedMotion": 1 },
    })
  : await chromium.launch({
      executablePath: pathOf(process.env.CHROMIUM ?? "chromium"),
      // Fewer processes and threads take less processor time in all.
      args: ["--disable-gpu", "--disable-quic", "--in-process-gpu", "--js-flags=--single-threaded"],
    });
after(() => browser.close());

async function newPage(options: BrowserContextOptions, errors: string[]): Promise<Page> {
  const context = await browser.newContext({
    viewport: { width: 1280, height: 760 },
    ...(isFirefox
      ? {}
      : { permissions: ["clipboard-read", "clipboard-write"], reducedMotion: "reduce" }),
    ...options,
  });
  context.on("weberror", (error) => errors.push(String(error.error())));
  context.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  context.setDefaultTimeout(60_000);
  return context.newPage();
}

/** For a test that needs a browser which has never seen the site. */
export const FRESH = {};

const errors: string[] = [];
let sharedPage: Page | undefined;

/** Loading the site takes longer than most tests, so those with no `options` share one page. */
export function pageTest(
  name: string,
  body: (page: Page) => Promise<void>,
  options?: BrowserContextOptions,
): void {
  test(name, async () => {
    const page = (options ? undefined : sharedPage) ?? (await newPage(options ?? {}, errors));
    sharedPage = options ? sharedPage : undefined;
    await body(page);
    assert.deepEqual(errors.splice(0), []);
    if (options) {
      await page.context().close();
    } else {
      await page.evaluate(resetPage);
      sharedPage = page;
    }
  });
}

/** For a test that needs downloads, a tap or a media setting, which Playwright cannot drive in Firefox. */
export const chromiumTest: typeof pageTest = isFirefox ? () => {} : pageTest;

function resetPage(): void {
  document.dispatchEvent(new KeyboardEvent("keydown", { key: "Escape" }));
  for (const input of document.querySelectorAll<HTMLInputElement>("#stage input")) {
    [input.checked, input.value] = [input.defaultChecked, input.defaultValue];
  }
  (document.activeElement as HTMLElement | null)?.blur();
  history.replaceState(null, "", "#");
  localStorage.clear();
}

export async function settle(page: Page): Promise<void> {
  await page.waitForSelector("#results > [aria-busy=false]", { state: "attached" });
  await page.waitForSelector("#stage[aria-busy=true]", { state: "detached" });
}

/** Follows a link, and waits for its program to run. */
export async function open(page: Page, code: string, options = ""): Promise<void> {
  await page.evaluate(() => document.querySelector("#results")?.replaceChildren());
  await page.goto(`${ADDRESS}#code=${encodeURIComponent(code)}${options}`);
  await settle(page);
}

export async function press(page: Page, selector: string): Promise<void> {
  await page.click(selector);
  await settle(page);
}

export function texts(page: Page, selector: string): Promise<string[]> {
  return page.locator(selector).allTextContents();
}

export async function joined(page: Page, selector: string): Promise<string> {
  return (await texts(page, selector)).join("");
}

export async function boxOf(page: Page, selector: string) {
  const box = await page.locator(selector).boundingBox();
  assert.ok(box !== null, `${selector} is not shown`);
  return box;
}

export async function source(page: Page): Promise<string> {
  return (await texts(page, ".cm-line")).join("\n");
}

export async function retype(page: Page, text: string): Promise<void> {
  await page.click(".cm-content");
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.type(text);
}

/** Like {@link retype}, but all at once, as pasting does. */
export async function replaceText(page: Page, text: string): Promise<void> {
  await retype(page, "");
  await page.keyboard.press("Delete");
  await page.keyboard.insertText(text);
}

export async function copied(page: Page, button: string): Promise<string> {
  await page.evaluate(() => document.querySelector("#notice")?.replaceChildren());
  await page.click(button);
  await page.waitForSelector("#notice:has-text('clipboard')");
  return page.evaluate(() => navigator.clipboard.readText());
}

export function lc(options: string[], input = ""): { stdout: string; stderr: string } {
  return spawnSync(`${ROOT}native/target/lc/bin/lc`, options, {
    input,
    encoding: "utf8",
    maxBuffer: 1 << 26,
  });
}
