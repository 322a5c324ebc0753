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
  /** What the user has chosen to call it. */
  name?: string | undefined;
}

function parsed(json: string | null, storedKey?: string): Draft | undefined {
  try {
    const { text, lesson, name, savedAt, key, ...settings } = JSON.parse(json ?? "");
    return typeof text !== "string"
      ? undefined
      : {
          key: storedKey ?? String(key),
          text,
          ...settingsOf(settings),
          lesson: typeof lesson === "string" ? lesson : undefined,
          name: typeof name === "string" ? name : undefined,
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

/** The drafts that the browser would not store, by their keys. They last as long as the page. */
export const unstored = new Map<string, Draft>();

function stored(key: string): Draft | undefined {
  return ifStorageAllows(() => parsed(localStorage.getItem(key), key));
}

/** Latest first. */
export function allDrafts(): Draft[] {
  return (ifStorageAllows(() => Object.keys(localStorage)) ?? [])
    .filter((key) => key.startsWith(PREFIX) && !unstored.has(key))
    .flatMap((key) => stored(key) ?? [])
    .concat(...unstored.values())
    .sort((a, b) => b.savedAt - a.savedAt);
}

/** Gives false if the browser refuses. */
function store(draft: Draft): boolean {
  try {
    localStorage.setItem(draft.key, JSON.stringify({ ...draft, key: undefined }));
    unstored.delete(draft.key);
    return true;
  } catch {
    unstored.set(draft.key, draft);
    return false;
  }
}

/** The draft that the editor holds. A link or an example only becomes one by an edit. */
let held: Draft | undefined;
let ownsKey = false;

export function heldDraft(): Draft | undefined {
  return held;
}

export function hold(draft: Draft | undefined): void {
  [held, ownsKey] = [draft, draft !== undefined && unstored.has(draft.key)];
  ifStorageAllows(() => {
    // If the write fails, an older text must not stand in for this one.
    sessionStorage.removeItem(OF_TAB);
    sessionStorage.setItem(OF_TAB, JSON.stringify(draft ?? null));
  });
}

/** Stores the editor's text. Clearing the editor leaves the draft as it was, and begins another. */
export function saveDraft(text: Text, savedAt = Date.now()): void {
  const before = held;
  if (text.text.trim() === "") {
    hold(undefined);
    return;
  }
  const key =
    ownsKey && before ? before.key : `${PREFIX}${savedAt}.${Math.random().toString(36).slice(2)}`;
  const draft = { ...text, name: before?.name, key, savedAt };
  if (store(draft) && before && before.key !== key && stored(before.key)?.text === before.text) {
    localStorage.removeItem(before.key);
  }
  hold(draft);
  ownsKey = true;
}

export function renameDraft(draft: Draft, name: string): void {
  const renamed = { ...draft, name: name.trim() || undefined };
  store(renamed);
  if (held?.key === draft.key) {
    hold(renamed);
  }
}

export function deleteDraft({ key }: Draft): void {
  if (held?.key === key) {
    hold(undefined);
  }
  unstored.delete(key);
  ifStorageAllows(() => localStorage.removeItem(key));
}

/** Stores the held text again if another tab has gone on from it, and so has taken it away. */
function restore(): void {
  if (held && stored(held.key) === undefined) {
    store(held);
  }
}

/** The draft that this tab showed before it was reloaded, or else the latest of all. */
export function draftToResume(): Draft | undefined {
  hold(ifStorageAllows(() => parsed(sessionStorage.getItem(OF_TAB))) ?? allDrafts()[0]);
  restore();
  if (held && !unstored.has(held.key) && stored(held.key)?.text !== held.text) {
    saveDraft(held, held.savedAt);
  }
  return held;
}

window.addEventListener("storage", restore);
