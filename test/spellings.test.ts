// Levels and mazes in every spelling that is read, and damaged ones.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { InputError, readLevel, registryOf, writeLevel } from "../packages/core/dist/index.js";
import mazes from "../packages/maze/dist/index.js";
import platformers from "../packages/platformer/dist/index.js";

const registry = registryOf(platformers, mazes);
const read = (text, legend) => readLevel(registry, text, { legend });
const textOf = ({ domain, level }) => writeLevel(registry.domains.get(domain), level).text;
const listOf = (length, item) => fc.array(item, { minLength: length, maxLength: length });

/** Each takes rows of cells. */
const TABLES = {
  commas: (rows) => rows.map((row) => row.join(",")).join("\n"),
  semicolons: (rows) => rows.map((row) => `${row.map((cell) => `"${cell}"`).join(";")}\r\n`).join(""),
  tabs: (rows) => `My level\n${rows.map((row) => row.join("\t")).join("\n")}`,
  spaces: (rows) => rows.map((row) => `${row.join(" ")} \n`).join(""),
  python: (rows) => `grid = [\n${rows.map((row) => `    ['${row.join("', '")}'],\n`).join("")}]\n`,
  json: (rows) => JSON.stringify(rows),
  jsonObject: (rows) => JSON.stringify({ name: "one", level: { cells: rows } }, null, 1),
};
const LAYOUTS = {
  ...TABLES,
  plain: (rows) => rows.map((row) => row.join("")).join("\n"),
  titled: (rows) => `Level number one\n\n${LAYOUTS.plain(rows)}\n\nSolved in 3 seconds\n`,
  strings: (rows) => JSON.stringify(rows.map((row) => row.join(""))),
};
const anyOf = (layouts) => fc.constantFrom(...Object.keys(layouts)).map((name) => layouts[name]);
const spell = (rows, symbols) => rows.map((row) => Array.from(row, (cell) => symbols[cell] ?? cell));

/** Rooms with walls between some, in a frame with S in its top and E in its bottom. */
const framedMaze = fc
  .tuple(fc.integer({ min: 3, max: 7 }), fc.integer({ min: 3, max: 7 }))
  .chain(([across, down]) =>
    fc.tuple(
      listOf(2 * down + 1, listOf(2 * across + 1, fc.boolean())),
      fc.nat(across - 1),
      fc.nat(across - 1),
    ),
  )
  .map(([walls, entrance, exit]) =>
    walls.map((row, y) =>
      row
        .map((isWall, x) => {
          if (y === 0) return x === 2 * entrance + 1 ? "S" : "#";
          if (y === walls.length - 1) return x === 2 * exit + 1 ? "E" : "#";
          if (x % 2 === y % 2) return x % 2 === 0 ? "#" : ".";
          return isWall || x === 0 || x === row.length - 1 ? "#" : ".";
        })
        .join(""),
    ),
  );

const mazeText = (rows) =>
  `${rows.join("\n").replace(/[SE]/g, ".")}\n\nentrance: ${rows[0].indexOf("S")},0\nexit: ${rows.at(-1).indexOf("E")},${rows.length - 1}\n`;

const drawnMaze = fc
  .tuple(
    framedMaze,
    anyOf(LAYOUTS),
    fc.oneof(fc.tuple(fc.constantFrom(..."#X*%@█W"), fc.constantFrom(...". -_O")), fc.constant(["1", "0"])),
    fc.constantFrom("SE", "SG", "SF", "AB", "se", undefined),
  )
  .map(([rows, layout, [wall, open], ends]) => ({
    text: layout(spell(rows, { "#": wall, ".": open, S: ends?.[0] ?? open, E: ends?.[1] ?? open })),
    expected: mazeText(rows),
  }));

const numberedMaze = fc
  .tuple(framedMaze, anyOf(TABLES), fc.constantFrom(["1.0", "0.0"], ["1.000e+00", "0.000e+00"], [1, 0]))
  .map(([rows, layout, [wall, open]]) => ({
    text: layout(spell(rows, { "#": wall, ".": open, S: open, E: open })),
    expected: mazeText(rows),
  }));

const postMaze = fc
  .tuple(framedMaze, fc.constantFrom("+", "o"), fc.integer({ min: 1, max: 3 }))
  .map(([rows, post, span]) => {
    const draw = (cell, x, y) => {
      if (x % 2 === 1) return (cell === "#" ? "-" : " ").repeat(span);
      return y % 2 === 0 ? post : cell === "#" ? "|" : " ";
    };
    const text = rows.map((row, y) => Array.from(row, (cell, x) => draw(cell, x, y)).join("")).join("\n");
    return { text, expected: mazeText(rows) };
  });

const movingAiMaze = fc
  .tuple(framedMaze, fc.constantFrom(..."@OTW"), fc.constantFrom(...".GS"))
  .map(([rows, wall, open]) => ({
    text: `type octile\nheight ${rows.length}\nwidth ${rows[0].length}\nmap\n${LAYOUTS.plain(spell(rows, { "#": wall, ".": open, S: open, E: open }))}`,
    expected: mazeText(rows),
  }));

const legendMaze = fc.tuple(framedMaze, anyOf(TABLES)).map(([rows, layout]) => ({
  text: layout(spell(rows, { "#": -1, ".": 10, S: 2, E: 3 })),
  legend: "-1=wall,10=open,2=entrance,3=exit",
  expected: mazeText(rows),
}));

const courseRows = fc
  .integer({ min: 8, max: 20 })
  .chain((width) => listOf(14, listOf(width - 2, fc.constantFrom(..."-------XB?MoE"))))
  .map((cells) => {
    const rows = cells.map((row, y) => (y === 13 ? `m${row.join("")}v` : `-${row.join("")}-`));
    return ["-".repeat(rows[0].length), ...rows, "X".repeat(rows[0].length)];
  });

const NAMES = {
  "-": "empty",
  X: "solid",
  B: "brick",
  "?": "coinBlock",
  M: "powerBlock",
  o: "coin",
  E: "enemy",
  m: "start",
  v: "flagTop",
};
const respelt = (layouts, symbols) =>
  fc.tuple(courseRows, anyOf(layouts)).map(([rows, layout]) => ({
    text: layout(spell(rows, symbols)),
    legend: Object.fromEntries(Object.entries(symbols).map(([own, symbol]) => [symbol, NAMES[own]])),
    expected: `${rows.join("\n")}\n`,
  }));

const SPELLINGS = {
  "a drawn maze": drawnMaze,
  "a maze of numbers": numberedMaze,
  "a maze of posts and dashes": postMaze,
  "a Moving AI map": movingAiMaze,
  "a maze with a legend": legendMaze,
  "a level": respelt(LAYOUTS, {}).map((one) => ({ ...one, legend: undefined })),
  "a level of other letters": respelt(LAYOUTS, { "-": ".", o: "C", E: "B", B: "=", M: "🍄" }),
  "a level whose sky is spaces": respelt(
    {
      plain: LAYOUTS.plain,
      trimmed: (rows) => LAYOUTS.plain(rows).replace(/ +$/gm, ""),
      commas: TABLES.commas,
    },
    { "-": " " },
  ),
  "a level of numbers": respelt(
    TABLES,
    Object.fromEntries(Object.keys(NAMES).map((own, place) => [own, 3 * place])),
  ),
};

test.each(Object.keys(SPELLINGS))("%s is read back", (name) => {
  fc.assert(
    fc.property(SPELLINGS[name], ({ text, legend, expected }) => {
      expect(textOf(read(text, legend)), text).toBe(expected);
    }),
    { numRuns: name === "a drawn maze" ? 400 : 60 },
  );
});

test("a damaged file of any spelling gives a level or one sentence", () => {
  const scraps = fc.string({
    unit: fc.constantFrom(...'\n\n ,;"[]{}<>+-|#01Sx🍄\t', "exit: ", "map\n"),
    maxLength: 4,
  });
  const formats = fc.constantFrom(
    undefined,
    undefined,
    "course",
    "evolevel",
    "vglc",
    "mario-ai",
    "maze",
    "binary",
    "ascii",
    "tiled",
    "tmx",
  );
  fc.assert(
    fc.property(
      fc.oneof(...Object.values(SPELLINGS)),
      fc.nat(),
      fc.nat(30),
      scraps,
      formats,
      ({ text, legend }, place, cut, scrap, format) => {
        const at = place % text.length;
        try {
          const { level, domain } = readLevel(registry, text.slice(0, at) + scrap + text.slice(at + cut), {
            format,
            legend,
          });
          expect(level.tiles).toHaveLength(level.width * level.height);
          expect(Math.max(...level.tiles)).toBeLessThan(registry.domains.get(domain).legend.length);
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          expect(error.message).toMatch(/^[^\n]+[.?]$/);
        }
      },
    ),
    { numRuns: 800 },
  );
});

describe("a file", () => {
  const OPEN = "......\n......\n......\n";

  test.each([
    ["a size above it", "3 2\n0 1 0 0 0\n0 0 0 1 0\n", ".#...\n...#.\n"],
    [
      "a path of stars",
      "#S###\n#***#\n# #*#\n###E#\n",
      "#.###\n#...#\n#.#.#\n###.#\n\nentrance: 1,0\nexit: 3,3\n",
    ],
    [
      "0 for its walls",
      "01000\n01110\n00010\n01110\n01000\n",
      "#.###\n#...#\n###.#\n#...#\n#.###\n\nentrance: 1,0\nexit: 1,4\n",
    ],
    [
      "its ends as rows and columns",
      '{"maze": [[1,0,1],[1,0,0]], "start": [0,1], "goal": [1,2]}',
      "#.#\n#..\n\nentrance: 1,0\n",
    ],
    ["X and dashes, but no ground", "--X---\nX-X-X-\n-X----\n", "..#...\n#.#.#.\n.#....\n"],
    ["open sides", " ## # \n #    \n #### \n", ".##.#.\n.#....\n.####.\n"],
    ["a dot for its goal", "%%%%%\n%P .%\n%%%%%\n", "#####\n#...#\n#####\n\nentrance: 1,1\nexit: 3,1\n"],
  ])("with %s is read, with a warning", (_name, text, expected) => {
    expect(textOf(read(text))).toBe(expected);
    expect(read(text).warnings).not.toEqual([]);
  });

  test.each([
    ["a second grid", `${OPEN}\n${OPEN}`, "Line 5, column 1 looks like more of the level on lines 1 to 3"],
    ["a row of unknown tiles", `${OPEN}??????\n......\n`, 'Line 4, column 1 holds "?"'],
    ["a second table", "0,1\n0,0\n0,0\n\n1,0\n", "Line 5, cell 1 looks like more"],
    ["a short row in a table", "0,1,0\n0,0,\n0,0,0\n", "Line 2, cell 3: the row is 2 tiles wide"],
    ["two grids in JSON", "[[[0,1,0],[0,0,0]],[[0,0,0],[1,0,0]]]", "It is JSON with 2 grids"],
    [
      "ends outside it",
      '{"grid": [[0,0],[0,0]], "end": [2,2]}',
      'Its "end" must be [x, y], from [0, 0] to [1, 1].',
    ],
    ["broken JSON", '{"grid":\n[[0,0],[0,0]],\n}', "It is not valid JSON"],
    ["other XML", "<level>\n0,1\n0,0\n</level>", "It is XML, but not a Tiled map."],
    [
      "a wrong header",
      `type octile\nheight 4\nwidth 6\nmap\n${OPEN}`,
      "It has 3 rows, but its header says 4.",
    ],
    ["only unknown cells", "7,8\n9,7\n", "--legend '7=NAME,...'"],
    ["a star on no path", "#S###\n#  *#\n###E#\n", 'Line 2, column 4 holds "*", which is on no path'],
    ["a level on its side", "-----E-X\n".repeat(40), "another game's or lies on its side"],
    ["one number a line", "1\n0\n0\n1\n", "a list of one number a line"],
    ["too many lines", "-\n".repeat(100_001), "It has over the limit of 100,000 lines."],
    ["too long a line", "-".repeat(1_000_001), "Line 1 is over the limit of 1,000,000 characters."],
    ["too many cells", `${"#".repeat(5001)}\n`.repeat(1000), "It has over the limit of 5,000,000 cells."],
    ["too many keys", `{${'"a":0,'.repeat(1001)}"b":0}`, "over the limit of 1,000 keys."],
    ["too many attributes", `<map ${'a="0" '.repeat(1001)}/>`, "over the limit of 1,000 keys."],
    ["too many rows", "--\n".repeat(10_001), "It has over the limit of 10,000 rows of tiles."],
    ["too much text in XML", `<map>${"a".repeat(2_000_001)}</map>`, "2,000,000 characters of text"],
    ["deep JSON", "[".repeat(101) + "]".repeat(101), "It is nested more than 100 deep."],
    ["deep XML", `<map>${"<group>".repeat(101)}`, "It is nested more than 100 deep."],
  ])("with %s is refused", (_name, text, message) => {
    expect(() => read(text)).toThrow(message);
  });

  test.each([
    ["#=wal", 'The legend names "wal", which is no tile; did you mean "wall"?'],
    ["#=wall,.=coin", "several kinds of level"],
    ["#=wall,#=open", "two meanings"],
    ["#=wall,coin", 'The legend has "coin", but must be a list such as'],
  ])("with the legend %s is refused", (legend, message) => {
    expect(() => read(OPEN, legend)).toThrow(message);
  });

  test("in a plug-in's own symbols is no maze", () => {
    const legend = ["off", "on"].map((name, place) => ({ name, symbol: "_*"[place], colour: "#000000" }));
    const lamps = { ...registry.domains.get("maze"), legend, tiled: undefined, formats: undefined };
    const own = registryOf(mazes, { name: "lamps", version: "1", apiVersion: 1, domains: { lamps } });
    expect(readLevel(own, "*__\n_*_\n")).toMatchObject({ domain: "lamps", warnings: [] });
  });

  test("of 13 rows with no start or flag is the corpus's", () => {
    expect(read(`${"------\n".repeat(11)}--?-E-\nXXXXXX\n`).format).toBe("vglc");
  });

  test("of a plug-in whose format knows no legend is read with one all the same", () => {
    const legend = ["off", "on"].map((name, place) => ({ name, symbol: "_~"[place], colour: "#000000" }));
    const lamps = {
      ...registry.domains.get("maze"),
      legend,
      tiled: undefined,
      formats: { old: { fit: () => 0, read() {}, write: () => "" } },
    };
    const own = registryOf(mazes, { name: "lamps", version: "1", apiVersion: 1, domains: { lamps } });
    expect([...readLevel(own, "=,~\n_,=\n", { legend: "==on" }).level.tiles]).toEqual([1, 1, 0, 1]);
  });
});

test("a legend takes a tab as an error spells it, and offers the names of its own kind of level", () => {
  const text = "#######\nS\t#   #\n#   # E\n#######\n";
  expect(() => read(text)).toThrow("--legend '\\t=NAME'");
  expect(read(text, "\\t=open").level.tiles[8]).toBe(0);
  expect(() => read(text, "#=wall,S=floor")).toThrow("choose from open, wall");
});
