import { Background, messageOf } from "./background.ts";
import { button, byId, html } from "./dom.ts";
import type { Definition, Program } from "./protocol.ts";

/** The list of all that a program can use. Pressing a name hands it to `onName`. */
export function setUpDefinitions(current: () => Program, onName: (name: string) => void): void {
  const panel = byId("definitions", HTMLElement);
  const filter = byId("definitions-filter", HTMLInputElement);
  const list = byId("definitions-list", HTMLElement);
  const background = new Background();
  let groups: [title: string, Definition[]][] = [];

  const entryOf = ({ name, source, type }: Definition) => {
    const choose = () => {
      panel.hidePopover();
      onName(name);
    };
    const typed = type === undefined ? [] : [html("pre", { class: "note" }, `: ${type}`)];
    return html(
      "div",
      { class: "entry" },
      button({ title: "Put it in the program" }, choose, name),
      html("div", {}, html("pre", {}, source), ...typed),
    );
  };
  const render = () => {
    const wanted = filter.value.trim().toLowerCase();
    const parts = groups.flatMap(([title, definitions]) => {
      const found = definitions.filter(({ name }) => name.toLowerCase().includes(wanted));
      return found.length === 0 ? [] : [html("h2", {}, title), ...found.map(entryOf)];
    });
    list.replaceChildren(
      ...(parts.length > 0 ? parts : [html("p", {}, "No name has that in it.")]),
    );
  };

  filter.addEventListener("input", render);
  panel.addEventListener("beforetoggle", async ({ newState }) => {
    if (newState === "open") {
      list.replaceChildren(html("p", { class: "note" }, "working…"));
      try {
        const { own, prelude } = await background.call("definitions", current());
        groups = [
          ["Yours", own],
          ["The prelude", prelude],
        ];
        render();
      } catch (error) {
        list.replaceChildren(html("p", {}, messageOf(error)));
      }
    }
  });
}
