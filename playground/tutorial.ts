// Takes the page's lessons from the manual's tutorial, so that the course is written only once.
import { marked, type Token } from "marked";
import { HIDDEN_CASES } from "./hidden-cases.ts";
import type { Case, Lesson, Prose } from "./src/main/page/lesson.ts";
import { PLAIN, type Program, STRATEGIES } from "./src/main/page/protocol.ts";

/** The program that a command of the launcher runs. */
function programOf(command: string): Program {
  const options = command.replace(/'[^']*'/g, "");
  return {
    ...PLAIN,
    text: [...command.matchAll(/-e '([^']*)'/g)].map(([, text]) => text).join("\n"),
    strategy: STRATEGIES.find((name) => options.includes(`-s ${name}`)) ?? PLAIN.strategy,
    normalize: options.includes(" -n "),
  };
}

/** Of an error, only the message is shown: the rest is about the command line. */
function examplesIn(transcript: string): Prose[] {
  return transcript.split(/^\$ /m).flatMap((run) => {
    const [command = "", ...output] = run.replaceAll("\\\n", "").trimEnd().split("\n");
    const shown = output.join("\n").replace(/^-e\S* error: (.*)[^$]*/m, "$1");
    return command === "" ? [] : { example: programOf(command), output: shown };
  });
}

function proseOf(tokens: Token[] = []): Prose[] {
  return tokens.flatMap((token): Prose[] => {
    switch (token.type) {
      case "paragraph":
      case "em":
        return [{ tag: token.type === "em" ? "em" : "p", children: proseOf(token.tokens) }];
      case "codespan":
        return [{ tag: "code", children: [token.text] }];
      case "text":
        return [token.raw];
      case "link":
        return proseOf(token.tokens);
      case "code":
        return token.lang === "console" ? examplesIn(token.text) : [];
      case "space":
      case "table":
      case "html":
        return [];
      default:
        throw new Error(`the page cannot show a ${token.type}: ${token.raw}`);
    }
  });
}

/** A lesson ends in an exercise: its task, a program to start from, a table of tests, and a solution. */
function lessonOf(section: string): Lesson {
  const [, title, body, isByValue, exercise] =
    /^(.*?)\n(.*)^### Exercise(, by value)?\n(.*)/ms.exec(section) ?? [];
  const tokens = marked.lexer(exercise ?? "");
  const [starter, solution] = tokens.flatMap((token) => (token.type === "code" ? token.text : []));
  const shownCases = [...(exercise ?? "").matchAll(/^\| `(.*)` \| (?:`(.*)`|no result) \|$/gm)].map(
    ([, input = "", expected]): Case => (expected === undefined ? { input } : { input, expected }),
  );
  const id = title?.toLowerCase().replaceAll(" ", "-") ?? "";
  const hidden = HIDDEN_CASES[id];
  if (title === undefined || solution === undefined || shownCases.length === 0 || !hidden) {
    throw new Error(`a lesson lacks a part of its exercise: ${section.slice(0, 40)}`);
  }
  return {
    id,
    title,
    body: proseOf(marked.lexer(body ?? "")),
    task: proseOf(tokens),
    starter: { ...PLAIN, text: `${starter}\n`, strategy: isByValue ? "value" : "normal" },
    name: solution.replace(/ .*/s, ""),
    shownCases,
    hiddenCases: hidden.map(([input, expected]) => ({ input, expected })),
    solution,
  };
}

export function lessonsIn(tutorial: string): Lesson[] {
  return tutorial.split(/^## /m).slice(1).map(lessonOf);
}
