// Links are kept for years: what this reads today, it must always read.
import { type Program, settingsOf } from "./protocol.ts";

export function fragmentOf({ text, strategy, normalize, syntax }: Program): string {
  const wellFormed = new TextDecoder("utf-8", { ignoreBOM: true }).decode(
    new TextEncoder().encode(text),
  );
  // Mail and Markdown end a link at a bracket or a closing dot.
  const code = encodeURIComponent(wellFormed).replace(
    /[!'()*]|\.$/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );
  return [
    `#code=${code}`,
    strategy === "value" ? "" : `&strategy=${strategy}`,
    normalize ? "&normalize=1" : "",
    syntax === "lc" ? "" : `&syntax=${syntax}`,
  ].join("");
}

export function programIn(fragment: string): Program | undefined {
  // Mail and analytics add parameters of their own.
  const parts = /^#code=(.*?)((?:[&?][\w.-]+=[^&?\s]*)*)$/s.exec(fragment);
  if (parts === null) {
    return undefined;
  }
  const options = new URLSearchParams(parts[2]?.replaceAll("?", "&"));
  return {
    text: decoded(parts[1] ?? ""),
    ...settingsOf(Object.fromEntries(options)),
  };
}

/** Unlike decodeURIComponent, this keeps what it can of a link that was cut short. */
function decoded(text: string): string {
  return text.replace(/(?:%[0-9a-f]{2})+/gi, (run) => {
    const bytes = Uint8Array.from(run.slice(1).split("%"), (hex) => Number.parseInt(hex, 16));
    return new TextDecoder().decode(bytes);
  });
}
