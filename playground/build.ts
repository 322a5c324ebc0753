// Bundles the page, and the front end that Maven has compiled, into target/site.
import { copyFile, mkdir, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { type BuildOptions, build } from "esbuild";
import { lessonsIn } from "./tutorial.ts";

const page = "src/main/page";
const site = "target/site";
const common = {
  bundle: true,
  minify: true,
  target: "es2022",
  charset: "utf8",
} satisfies BuildOptions;

/** The bundled packages ask that their licences go with them. */
async function licencesOf(inputs: string[]): Promise<string> {
  const folders = inputs.flatMap(
    (input) => input.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? [],
  );
  let text = `lc\n\n${await readFile("../LICENSE", "utf8")}`;
  text +=
    "\nTeaVM's class library: Apache License 2.0, https://www.apache.org/licenses/LICENSE-2.0\n";
  for (const folder of new Set(folders)) {
    const file = (await readdir(folder)).find((name) => /^licen[cs]e/i.test(name));
    const licence = file === undefined ? "" : await readFile(`${folder}/${file}`, "utf8");
    text += `\n${folder.replace(/.*node_modules\//, "")}\n\n${licence}`;
  }
  return text;
}

await rm(site, { recursive: true, force: true });
await mkdir(site, { recursive: true });

// A page at a file: address may not load a worker's script, so it carries that as a string.
const worker = await build({
  ...common,
  entryPoints: [`${page}/worker.ts`],
  alias: { "lc-front-end": "./target/front-end.js" },
  logLevel: "error",
  write: false,
});
const { metafile } = await build({
  ...common,
  entryPoints: [`${page}/main.ts`, `${page}/style.css`],
  define: {
    WORKER_SCRIPT: JSON.stringify(worker.outputFiles[0]?.text),
    LESSONS: JSON.stringify(lessonsIn(await readFile("../docs/tutorial.md", "utf8"))),
  },
  loader: { ".lc": "text" },
  metafile: true,
  outdir: site,
});
await copyFile(`${page}/index.html`, `${site}/index.html`);
await writeFile(`${site}/licences.txt`, await licencesOf(Object.keys(metafile.inputs)));
