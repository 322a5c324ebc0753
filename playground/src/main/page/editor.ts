import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { lintKeymap } from "@codemirror/lint";
import type { Extension } from "@codemirror/state";
import {
  EditorView,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
} from "@codemirror/view";
import { abandonCheck, assistance, setSyntax } from "./assistance.ts";
import { highlighting } from "./highlighting.ts";
import { lambdaKey } from "./lambda-key.ts";
import type { Program } from "./protocol.ts";

export class Editor {
  private readonly extensions: Extension;
  private view: EditorView;

  constructor(
    private readonly parent: HTMLElement,
    onEdit: () => void,
  ) {
    this.extensions = [
      lineNumbers(),
      history(),
      highlightSpecialChars(),
      bracketMatching(),
      placeholder("(λx. x) y"),
      highlighting,
      lambdaKey,
      assistance,
      // Ctrl-Enter is the page's, which runs the program.
      keymap.of([
        { key: "Mod-Enter", run: () => true },
        ...defaultKeymap,
        ...historyKeymap,
        ...lintKeymap,
      ]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "Program", tabindex: "0" }),
      EditorView.updateListener.of((update) => {
        if (update.docChanged) {
          abandonCheck();
          onEdit();
        }
      }),
    ];
    this.view = new EditorView({ parent });
    // A phone's keyboard, or a warning, takes room from the editor.
    new ResizeObserver(
      () => this.view.hasFocus && this.view.dispatch({ scrollIntoView: true }),
    ).observe(parent);
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Shows another text, with a fresh undo history. This does not count as an edit. */
  open(doc: string): void {
    // A new view gets none of the answers that are still on their way about the old text.
    this.view.destroy();
    this.view = new EditorView({ parent: this.parent, doc, extensions: this.extensions });
  }

  set syntax(syntax: Program["syntax"]) {
    this.view.dispatch({ effects: setSyntax.of(syntax) });
  }

  /** Replaces the text, as an edit that can be undone. */
  replace(insert: string): void {
    this.view.dispatch({ changes: { from: 0, to: this.view.state.doc.length, insert } });
  }

  insert(text: string): void {
    this.view.dispatch(this.view.state.replaceSelection(text), { scrollIntoView: true });
    this.view.focus();
  }

  /** Inserts a name, with a space on each side where it would else run into another. */
  insertName(name: string): void {
    const { state } = this.view;
    const { from, to } = state.selection.main;
    const before = /[^\s([]/.test(state.sliceDoc(Math.max(0, from - 1), from)) ? " " : "";
    const after = /[ )\],]/.test(state.sliceDoc(to, to + 1)) ? "" : " ";
    this.insert(before + name + after);
  }
}
