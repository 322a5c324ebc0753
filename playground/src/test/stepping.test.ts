import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Page } from "playwright-core";
import {
  boxOf,
  chromiumTest,
  copied,
  FRESH,
  joined,
  lc,
  open,
  pageTest,
  press,
  replaceText,
  settle,
  texts,
} from "./browser.ts";

const TERM = "(λx. x x) ((λy. y) a)";
const NORMAL = "&strategy=normal";

function shown(page: Page): Promise<string> {
  return joined(page, "#term");
}

async function saved(page: Page): Promise<string> {
  const download = page.waitForEvent("download");
  await page.click("#save-picture");
  return readFile(await (await download).path(), "utf8");
}

pageTest("a step shows the redex, its argument, and what was substituted", async (page) => {
  await open(page, TERM, NORMAL);
  assert.equal(await joined(page, "#term .function"), "(λx. x x)");
  assert.equal(await joined(page, "#term .argument"), "((λy. y) a)");
  await press(page, "#step");
  assert.equal(await shown(page), "(λy. y) a ((λy. y) a)");
  assert.equal(await joined(page, "#term .copy"), "(λy. y) a((λy. y) a)");
  assert.equal(await joined(page, "#latest"), "Last: x became (λy. y) a in 2 places");
  await press(page, "#back");
  assert.equal(await shown(page), TERM);
  await press(page, "#finish");
  assert.deepEqual([await shown(page), await joined(page, "#step-count")], ["a a", "3 steps"]);
  await press(page, "#trace button:nth-child(2)");
  assert.equal(await joined(page, "#step-count"), "1 step");
});

pageTest("play runs to the end", async (page) => {
  await open(page, TERM, NORMAL);
  await page.fill("#speed", "6");
  await page.click("#play");
  await page.waitForSelector("#play[aria-pressed=false]");
  assert.equal(await shown(page), "a a");
});

pageTest("a click reduces any redex, in the text or in the picture", async (page) => {
  await open(page, TERM, NORMAL);
  await press(page, "#term :text-is('λy')");
  assert.equal(await shown(page), "(λx. x x) a");
  await page.click("text=Tree");
  await press(page, "#picture text:text-is('λx')");
  assert.equal(await shown(page), "a a");
});

pageTest("a variable shows its binder", async (page) => {
  await open(page, "λx. λy. x (λz. z) y x");
  await page.hover("#term .variable");
  assert.equal((await joined(page, "#term .linked")).replace(/[.\s]/g, ""), "λxxx");
});

pageTest("both pictures follow each step", async (page) => {
  await open(page, "(λx. x x) (λy. λz. y)", NORMAL);
  assert.equal(await page.locator("#picture line").count(), 8);
  await press(page, "#finish");
  assert.equal(await page.locator("#picture line").count(), 4);
  await page.click("text=Tree");
  assert.deepEqual((await texts(page, "#picture text")).reverse(), ["λz", "λy", "λz", "y"]);
  await press(page, "#back");
  assert.equal((await texts(page, "#picture text")).at(-1), "@");
});

pageTest("de Bruijn indices are the launcher's", async (page) => {
  await open(page, "λx y z. x z (y z)");
  await press(page, "#nameless");
  assert.equal(`${await shown(page)}\n`, lc(["--print", "debruijn"], "S").stdout);
});

pageTest("a trace is copied as text and as LaTeX", async (page) => {
  await open(page, TERM, NORMAL);
  await press(page, "#finish");
  const trace = lc(["-s", "normal", "--trace"], TERM);
  assert.ok((trace.stderr + trace.stdout).startsWith(await copied(page, "#copy-text")));
  assert.equal((await copied(page, "#copy-text")).split("\n").length, 5);
  const latex = await copied(page, "#copy-latex");
  assert.ok(
    latex.startsWith(
      `\\begin{aligned}\n& ${lc(["--no-eval", "--print", "latex"], TERM).stdout.trim()}`,
    ),
    latex,
  );
  assert.equal(latex.match(/\\to_\\beta/g)?.length, 3);
});

chromiumTest("users' text stays text, in the page and in a saved picture", async (page) => {
  const markup = "<b id=made>&amp;</b></title></text></svg>";
  await open(page, `λx'. f x' -- ${markup}\n${markup}`);
  assert.ok((await joined(page, "#results .error")).includes(markup));
  await open(page, `K a "${markup}"\nλx'. f x' -- ${markup}`);
  assert.ok((await joined(page, "#results .source")).includes(markup));
  for (const kind of ["Diagram", "Tree"]) {
    await page.click(`#picture-kind >> text=${kind}`);
    assert.equal(await page.locator("#made").count(), 0);
    const file = await page.evaluate(
      (text) => {
        const read = new DOMParser().parseFromString(text, "image/svg+xml");
        return {
          strays: read.querySelectorAll("parsererror, b").length,
          text: read.documentElement.textContent,
        };
      },
      await saved(page),
    );
    assert.equal(file.strays, 0);
    assert.ok(file.text?.includes("λx'"), kind);
  }
});

pageTest("a term too large to draw says so, and still takes steps", async (page) => {
  await open(page, "5000 f x", NORMAL);
  await press(page, "#finish");
  assert.match(await joined(page, "#picture"), /too large to draw.*lc command/);
  assert.equal(await joined(page, "#step-count"), "2 steps");
});

pageTest("a walk goes far past 2,000 moves, and back", async (page) => {
  const program = "20 (λb. 10 (λc. 10 not c) b) true";
  await open(page, program);
  while ((await page.getAttribute("#finish", "aria-disabled")) !== "true") {
    await press(page, "#finish");
  }
  const trace = lc(["--trace"], program).stdout.trimEnd().split("\n");
  assert.ok(trace.length > 5000);
  const steps = async () => Number((await joined(page, "#step-count")).replace(/\D/g, ""));
  assert.equal(await steps(), trace.length - 1);
  // These are more than the worker keeps, so it has to start again from a landmark.
  while ((await steps()) > trace.length - 300) {
    await press(page, "#trace button >> nth=0");
  }
  assert.equal(`${await steps()}: ${await shown(page)}`, trace[await steps()]);
});

pageTest("at full speed, play takes many steps for each picture", async (page) => {
  await open(page, "(λx. x x) (λx. x x)", NORMAL);
  await page.fill("#speed", "10");
  await page.click("#play");
  await page.waitForSelector("#step-count:text-matches('^\\\\d,')");
  assert.equal(await joined(page, "#rate"), "512/s");
});

pageTest("a definition can be unfolded, and an η-step taken", async (page) => {
  await open(page, "λy. K 2 y", NORMAL);
  await page.click("#move >> text=unfold");
  await press(page, "#term :text-is('K')");
  assert.equal(await shown(page), "λy. (λx. λy. x) 2 y");
  await page.click("#move >> text=η-reduce");
  await press(page, "#term [role=button]");
  assert.deepEqual(
    [await shown(page), await joined(page, "#step-count")],
    ["(λx. λy. x) 2", "0 steps"],
  );
  assert.match(await copied(page, "#copy-latex"), /=\{\} &.*\\to_\\eta/s);
});

pageTest("a caption says when a binder is renamed, and when it is named back", async (page) => {
  await open(page, "(λx y. (λz. a) x) y", NORMAL);
  await press(page, "#step");
  assert.equal(
    await joined(page, "#renamed"),
    "λy was renamed to λy1, or it would have captured another y",
  );
  await press(page, "#step");
  assert.match(await joined(page, "#renamed"), /^λy1 is called λy again/);
});

pageTest("among indices, a numeral looks different wherever it shows", async (page) => {
  await open(page, "(λx y. x 1) 0", NORMAL);
  await press(page, "#nameless");
  assert.equal(await shown(page), "(λ. λ. 1 ⌜1⌝) ⌜0⌝");
  await page.click("text=Tree");
  for (const place of ["#trace", "#next", "#picture"]) {
    assert.ok((await joined(page, place)).includes("⌜1⌝"), place);
  }
});

/** Where each copy of the argument is drawn at the moment that the next picture appears. */
async function copiesAtFirst(page: Page): Promise<string[]> {
  const watching = await page.evaluateHandle(() => ({
    places: new Promise<string[]>((resolve) =>
      new MutationObserver(() =>
        resolve(
          [...document.querySelectorAll("#picture line.copy")].map(
            (it) => `${Math.round(Number(it.getAttribute("x1")))}`,
          ),
        ),
      ).observe(document.querySelector("#picture") ?? document, { childList: true }),
    ),
  }));
  await press(page, "#step");
  return watching.evaluate(({ places }) => places);
}

for (const reducedMotion of ["no-preference", "reduce"] as const) {
  chromiumTest(
    `copies start from the argument's place unless motion is reduced: ${reducedMotion}`,
    async (page) => {
      await open(page, "(λx. f x x) a", NORMAL);
      assert.deepEqual(
        await copiesAtFirst(page),
        reducedMotion === "reduce" ? ["37", "65"] : ["93", "93"],
      );
      await page.waitForSelector(".moving", { state: "detached" });
      assert.equal(await page.getAttribute("#picture line.copy >> nth=0", "x1"), "37");
    },
    { reducedMotion },
  );
}

pageTest("a large picture stays readable, and zooms and pans", async (page) => {
  const view = async () => {
    const [x = 0, , width = 0] = ((await page.getAttribute("#picture svg", "viewBox")) ?? "")
      .split(" ")
      .map(Number);
    return { x, scale: (await boxOf(page, "#picture")).width / width };
  };
  await open(page, "200 f x", NORMAL);
  const first = await view();
  assert.ok(first.scale > 0.29);
  await page.click("#zoom-fit");
  assert.ok((await view()).scale < first.scale / 3);
  await page.hover("#picture");
  await page.mouse.wheel(0, -100);
  await page.click("#zoom-in");
  const zoomed = await view();
  const { x, y } = await boxOf(page, "#picture");
  await page.mouse.move(x + 200, y + 50);
  await page.mouse.down();
  await page.mouse.move(x + 100, y + 50);
  await page.mouse.up();
  assert.ok(Math.abs((await view()).x - zoomed.x - 100 / zoomed.scale) < 20);
  assert.equal(await joined(page, "#step-count"), "0 steps");
});

pageTest(
  "the chosen term stays chosen under another strategy, and follows an edit",
  async (page) => {
    await open(page, "K a (I b)\nS");
    await press(page, "#results button.source >> nth=0");
    await page.selectOption("#strategy", "normal");
    await settle(page);
    assert.equal(await shown(page), "K a (I b)");
    await replaceText(page, "K c d\nS");
    assert.ok(!(await page.isVisible("#term :text-is('a')")));
    await page.waitForSelector("#term :text-is('c')");
  },
);

pageTest("the arrows step wherever the focus is, unless a control needs them", async (page) => {
  await open(page, "9 I a", NORMAL);
  const places = ["#run", "#strategy", "#nameless", ".source", ".cm-content"];
  await page.keyboard.press("ArrowRight");
  for (const place of places) {
    await page.press(place, "ArrowRight");
  }
  await settle(page);
  assert.equal(await joined(page, "#step-count"), `${places.length} steps`);
  assert.equal(await page.inputValue("#strategy"), "normal");
  await page.press("#speed", "ArrowRight");
  await page.press("#as-diagram", "ArrowRight");
  await settle(page);
  assert.deepEqual(
    [
      await page.inputValue("#speed"),
      await page.isChecked("#as-tree"),
      await joined(page, "#step-count"),
    ],
    ["2", true, `${places.length} steps`],
  );
});

pageTest(
  "the keyboard alone runs, steps and chooses a redex",
  async (page) => {
    await open(page, "");
    const tabTo = async (selector: string) => {
      for (let presses = 0; (await page.locator(`${selector}:focus`).count()) === 0; presses++) {
        assert.ok(presses < 40, `Tab does not reach ${selector}`);
        await page.keyboard.press("Tab");
      }
    };
    const key = async (name: string) => {
      await page.keyboard.press(name);
      await settle(page);
    };
    await tabTo(".cm-content");
    await page.keyboard.type("(\\x. x x) ((\\y. y) a)");
    await key("Control+Enter");
    await tabTo("#term [title^='Reduce (λx']");
    await key("Enter");
    assert.equal(await shown(page), "(λy. y) a ((λy. y) a)");
    await key("ArrowLeft");
    await key("ArrowRight");
    assert.equal(await shown(page), "(λx. x x) a");
    await key("End");
    assert.equal(await shown(page), "a a");
  },
  FRESH,
);

pageTest("the caption tells the step that Step takes, and any redex that is left", async (page) => {
  await open(page, "two = succ 1\ntwo", NORMAL);
  assert.equal(await joined(page, "#next"), "Next: inside two, apply succ to 1");
  await press(page, "#step");
  assert.match(await joined(page, "#latest"), /^Last: n became 1/);
  await open(page, "Y");
  assert.match(await joined(page, "#next"), /A redex is left/);
  await open(page, "K");
  assert.equal(await joined(page, "#next"), "No redex is left.");
});

pageTest("every renamed binder is named, with the name that it must avoid", async (page) => {
  await open(page, "(λx. λy. λy. x y) y a", NORMAL);
  await press(page, "#step");
  assert.match(await joined(page, "#renamed"), /renamed to λy1,.*renamed to λy2,/);
  await press(page, "#step");
  assert.equal(
    await joined(page, "#renamed"),
    "λy2 is now written λy1; as λy it would capture another y",
  );
});

pageTest("with indices shown, the exports have them too", async (page) => {
  await open(page, "(λx y. x 1) K", NORMAL);
  await press(page, "#nameless");
  assert.equal(await copied(page, "#copy-text"), `0: ${await shown(page)}\n`);
  assert.match(
    await copied(page, "#copy-latex"),
    /\(\\lambda\.\\, \\lambda\.\\, 1\\ \\lceil 1\\rceil\)\\ K/,
  );
});

pageTest("a long trace says that its first lines are left out", async (page) => {
  await open(page, "150 I a", NORMAL);
  await press(page, "#finish");
  assert.match(await joined(page, "#trace .note"), /52 earlier lines not shown/);
});

pageTest("TeX compiles the LaTeX of a trace, and of the launcher", async (page) => {
  const program = "(λmy_x α x₁ y'. zero? my_x α x₁ y' 2) K (λΩ. Ω)";
  await open(page, program, NORMAL);
  await press(page, "#finish");
  const formulas = [lc(["--print", "latex"], program).stdout, await copied(page, "#copy-latex")];
  await press(page, "#nameless");
  formulas.push(await copied(page, "#copy-latex"));
  const body = formulas.map((formula) => `\\[${formula}\\]`).join("\n");
  const cwd = mkdtempSync(join(tmpdir(), "lc-tex-"));
  writeFileSync(
    join(cwd, "trace.tex"),
    `\\documentclass{article}\\usepackage{amsmath}\\begin{document}${body}\\end{document}`,
  );
  const tex = spawnSync("latex", ["-halt-on-error", "trace.tex"], { cwd, encoding: "utf8" });
  rmSync(cwd, { recursive: true });
  assert.equal(tex.status, 0, tex.stdout ?? String(tex.error));
  assert.doesNotMatch(tex.stdout, /Missing character/);
});

pageTest("the picture names free variables, and is never blank", async (page) => {
  await open(page, "(λx. apple x (λy z. z) pear) (9 9)", NORMAL);
  assert.deepEqual(await texts(page, "#picture text"), ["apple", "pear"]);
  const showsSomething = () =>
    page.evaluate(() => {
      const frame = document.querySelector("#picture")?.getBoundingClientRect() ?? new DOMRect();
      return [...document.querySelectorAll("#picture :is(line, text)")]
        .map((shape) => shape.getBoundingClientRect())
        .some(
          (it) =>
            it.right >= frame.left &&
            it.left <= frame.right &&
            it.bottom >= frame.top &&
            it.top <= frame.bottom,
        );
    });
  for (const key of [..."+++++++++", ...Array(20).fill("Shift+ArrowDown")]) {
    await page.press("#picture", key);
    assert.ok(await showsSomething(), key);
  }
});

pageTest("a term under the stated limit is drawn", async (page) => {
  await open(page, "pow 2 11", NORMAL);
  while ((await page.getAttribute("#finish", "aria-disabled")) !== "true") {
    await press(page, "#finish");
  }
  assert.ok((await page.locator("#picture line").count()) > 4096);
});
