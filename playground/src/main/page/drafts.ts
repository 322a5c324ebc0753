// The user's own texts, in the browser's storage. What this reads today, it must always read.
//
// Tabs see each other's writes only after a delay, so no two of them may write to one key. A tab
// therefore moves a text to a key of its own when it first edits it.
import { type Program, settingsOf } from "./protocol.ts";

const PREFIX = "lc.draft.1.";

/** In the storage of one tab: the text that it shows, so that a reload shows the same. */
const OF_TAB = "lc.tab";

export interface Text extends Program {
  /** The lesson whose exercise it answers. */
  lesson?: string | undefined;
}

export interface Draft extends Text {
  key: string;
  savedAt: number;
}

function parsed(json: string | null, storedKey?: string): Draft | undefined {
  try {
    const { text, lesson, savedAt, key, ...settings } = JSON.parse(json ?? "");
    return typeof text !== "string"
      ? undefined
      : {
          key: storedKey ?? String(key),
          text,
          ...settingsOf(settings),
          lesson: typeof lesson === "string" ? lesson : undefined,
          savedAt: Number(savedAt) || 0,
        };
  } catch {
    return undefined;
  }
}

/** A browser may forbid storage. There is then nothing to read, and nothing to remember. */
export function ifStorageAllows<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** Latest first. */
export function allDrafts(): Draft[] {
  return (ifStorageAllows(() => Object.keys(localStorage)) ?? [])
    .filter((key) => key.startsWith(PREFIX))
    .flatMap((key) => parsed(localStorage.getItem(key), key) ?? [])
    .sort((a, b) => b.savedAt - a.savedAt);
}

function isStored({ key, text }: Draft): boolean {
  return parsed(localStorage.getItem(key), key)?.text === text;
}

/** The draft that the editor holds. A link or an example only becomes one by an edit. */
let held: Draft | undefined;
let ownsKey = false;

export function holdsDraft(): boolean {
  return held !== undefined;
}

export function hold(draft: Draft | undefined): void {
  [held, ownsKey] = [draft, false];
  ifStorageAllows(() => sessionStorage.setItem(OF_TAB, JSON.stringify(draft ?? null)));
}

/** Stores the editor's text; an empty one removes the draft. Throws if the browser will not. */
export function saveDraft(text: Text, savedAt = Date.now()): void {
  const before = held;
  const key =
    ownsKey && before ? before.key : `${PREFIX}${savedAt}.${Math.random().toString(36).slice(2)}`;
  if (text.text.trim() === "") {
    localStorage.removeItem(key);
  } else {
    localStorage.setItem(key, JSON.stringify({ ...text, key: undefined, savedAt }));
  }
  if (before && before.key !== key && isStored(before)) {
    localStorage.removeItem(before.key);
  }
  hold({ ...text, key, savedAt });
  ownsKey = true;
}

/** Stores the held text again if another tab has gone on from it, and so has taken it away. */
function restore(): void {
  if (held && held.text.trim() !== "" && !isStored(held)) {
    ownsKey = false;
    saveDraft(held, held.savedAt);
  }
}

/** The draft that this tab showed before it was reloaded, or else the latest of all. */
export function draftToResume(): Draft | undefined {
  hold(ifStorageAllows(() => parsed(sessionStorage.getItem(OF_TAB))) ?? allDrafts()[0]);
  ifStorageAllows(restore);
  return held;
}

window.addEventListener("storage", () => ownsKey && ifStorageAllows(restore));
