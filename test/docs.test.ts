import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { call } from "../packages/cli/test/in-process.js";
import { needProgram } from "./support/programs.js";
import { scratchFolder } from "./support/scratch-folder.js";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const PAGES = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

const read = (path) => readFileSync(join(ROOT, path), "utf8");
const blocksOf = (text, language) =>
  Array.from(text.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "gms")), ([, block]) => block);
const wordsOf = (line) => Array.from(line.matchAll(/"([^"]*)"|\S+/g), ([word, quoted]) => quoted ?? word);
const anchorsOf = (text) =>
  Array.from(text.matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

/** A page's commands, cut short. Those for a cluster or a long benchmark have tests of their own. */
function commandsOf(text) {
  return blocksOf(text, "sh")
    .flatMap((block) => block.split("\n"))
    .map((line) =>
      line
        .replace(/ +#.*/, "")
        .replace(/^npm start( --)?/, "evolevel run")
        .replace(/^(npm run|npx) evolevel( --)?/, "evolevel"),
    )
    .filter((line) => line.startsWith("evolevel ") && !/--redis|^evolevel bench/.test(line))
    .map((line) => line.slice("evolevel ".length))
    .map((line) => (/^(run|resume)/.test(line) ? `${line} --generations ${/^run/.test(line) ? 1 : 2}` : line))
    .map((line) =>
      /^compare .*--runs/.test(line) ? `${line} --runs 1 --evaluations 1 --size 9x9 --levels 1` : line,
    )
    .map((line) => (/^(play|studio)\b(?!.*--out)/.test(line) ? `${line} --out page.html` : line))
    .map((line) => (line.startsWith("check ") ? `${line} --cases 10` : line))
    .map((line) => (/^run (?!.*--(levels|campaign))/.test(line) ? `${line} --levels 2` : line));
}

describe.each(PAGES)("%s", (page) => {
  const text = read(page);

  test("links to files and headings that exist, and embeds files as they are", () => {
    const broken = Array.from(text.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)).filter(
      ([, file, anchor]) => {
        const target = file ? join(dirname(page), file) : page;
        return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(read(target)).includes(anchor));
      },
    );
    expect(broken.map(([link]) => link)).toEqual([]);
    for (const [, file, block] of text.matchAll(/<!-- (\S+) -->\n```\w+\n(.*?)^```/gms))
      expect(block, file).toBe(read(file));
  });

  test("has no command that this test overlooks", () => {
    // This looks for commands in another way than `commandsOf`, in blocks of any language.
    const written = Array.from(text.matchAll(/^ *```\w*\n(.*?)^ *```/gms))
      .flatMap(([, block]) => block.split("\n"))
      .filter(
        (line) =>
          /^[ $]*(npm start|(npm run |npx )?evolevel [a-z-])/.test(line) &&
          !/--redis|evolevel (-- )?bench/.test(line),
      );
    expect(commandsOf(text)).toHaveLength(written.length);
  });

  if (commandsOf(text).length + blocksOf(text, "toml").length === 0) return;
  test("has commands that run and configs that are valid", async (context) => {
    if (text.includes("python3 ")) needProgram(context, "python3");
    const cwd = scratchFolder();
    for (const name of ["dungeon", "novelty", "meter", "heist", "wall-list", "ice"])
      cpSync(join(ROOT, "examples", name), join(cwd, "examples", name), { recursive: true });
    const checks = blocksOf(text, "toml").map((block, index) => {
      // A config that a command needs gives its name in a comment on its first line.
      const [, name = `${index}.toml`] = /^# (\S+\.toml)\n/.exec(block) ?? [];
      writeFileSync(join(cwd, name), block);
      return `show ${name}`;
    });
    for (const command of [...commandsOf(text), ...checks])
      expect(await call(cwd, wordsOf(command)), command).toMatchObject({ code: 0 });
  });
});

test("the page of presets names every preset", async () => {
  const { presets } = (await call(".", "list --json")).json();
  expect(
    presets.map(({ name }) => name).filter((name) => !read("docs/presets.md").includes(`| \`${name}\` |`)),
  ).toEqual([]);
});
