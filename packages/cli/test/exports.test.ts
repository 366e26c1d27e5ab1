import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { renderTileset } from "@evolevel/viewer";
import { expect, test } from "vitest";
import { needProgram } from "../../../test/support/programs.js";
import { scratchFolder } from "../../../test/support/scratch-folder.js";
import { call } from "./in-process.js";

const DUNGEON = fileURLToPath(new URL("../../../examples/dungeon/index.ts", import.meta.url));
const LEVEL = "evolevel platformer 1\no2==C----v\n--::-----f\nmR^:NP-y-f\nXXX##XXXXX\n";
const MAZE = "..#.\n#...\n..#.\n\nexit: 3,0\ncheckpoints: 1,2 0,2\n";
const TSX = `<?xml version="1.0" encoding="UTF-8"?>
<tileset name="R&amp;D" tilewidth="16" tileheight="16" tilecount="37" columns="37">
 <image source="mine.png" width="592" height="16"/>
 <tile id="0" type="grass"><properties><property name="sound" value="&lt;soft&gt;"/></properties></tile>
</tileset>`;
const TILES =
  "[tiles]\nsolid = 0\nbrick = 1\npipeTop = 5\nplatform = 17\nspikes = 29\nhiddenCoin = 24\nenemy = 7\n";

function folderWith(more = {}) {
  const cwd = scratchFolder();
  const files = {
    "a.txt": LEVEL,
    "art/mine.png": renderTileset().png,
    "art/mine.tsx": TSX,
    "art/image.toml": `image = "mine.png"\ntileSize = 16\n${TILES}`,
    "tsx.toml": `tileset = "art/mine.tsx"\n${TILES}`,
    ...more,
  };
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), content);
  }
  return cwd;
}

const jsonAt = (...path) => JSON.parse(readFileSync(join(...path), "utf8"));
const pngSizeAt = (...path) => [16, 20].map((at) => readFileSync(join(...path)).readUInt32BE(at));

test("a run folder becomes a folder of maps, which carry its settings", async () => {
  const cwd = scratchFolder();
  await call(
    cwd,
    "run --size 40x14 --population 30 --generations 2 --levels 2 --set game.jumpHeight=3 --out run",
  );
  const picture = join("maps", "evolevel-platformer-32.png");
  expect((await call(cwd, "convert run --to tmx --tile-size 32 --out maps --json")).json()).toEqual(
    ["01", "02"].map((name) => ({
      file: join("run", "levels", `${name}.txt`),
      from: "course",
      to: "tmx",
      files: [join("maps", `${name}.tmx`), picture],
    })),
  );
  expect(pngSizeAt(cwd, picture)).toEqual([37 * 32, 32]);
  expect((await call(cwd, "convert maps/01.tmx --out b.json --set game.runSpeed=9 --json")).json()).toEqual({
    from: "tmx",
    to: "tiled",
    files: ["b.json", "evolevel-platformer.png"],
  });
  expect(jsonAt(cwd, "b.json").properties).toEqual(
    expect.arrayContaining([
      { name: "jumpHeight", type: "int", value: 3 },
      { name: "runSpeed", type: "int", value: 9 },
    ]),
  );
});

test("a file that cannot be read or converted hides no other", async () => {
  const cwd = folderWith({ "bad.txt": "hello", "maze.txt": MAZE });
  const { code, stderr } = await call(cwd, "convert bad.txt none.txt maze.txt a.txt --to vglc --out out");
  expect(code).toBe(2);
  for (const name of ["bad.txt", "none.txt", "maze.txt"]) expect(stderr).toContain(`${name}: `);
  expect(readdirSync(join(cwd, "out"))).toEqual(["a.txt"]);
});

test.each([
  ["a.txt b/A.txt --to tmx --out out", "a.txt and b/A.txt would both become"],
  ["a.txt c.txt --to vglc --out .", "would overwrite the level itself"],
  ["a.txt c.txt --to vglc", "several levels need a folder"],
  ["a.txt c.txt --to vglc --out tsx.toml", "must be a folder for several levels"],
  ["a.txt --to tmx --tileset tsx.toml --out art/mine.tsx", "would overwrite a file of the tileset"],
  ["a.txt --out b.png --tile-size 32", "--tile-size is only for tiled or tmx."],
  ["a.txt --out b.tmx --tile-size 999", "must be at most 256"],
  ["a.txt --out b.tmx --tile-size 32 --tileset tsx.toml", "the tiles of tsx.toml are 16 pixels"],
  ["a.txt --out b.tmx --tileset art/mine.tsx", "must be a mapping in TOML or JSON"],
  ["a.txt --out b.tmx --tileset lost.json", "lost.json: lost.png: It cannot be read"],
])("convert %s is refused, and writes nothing", async (args, message) => {
  const lost = JSON.stringify({ image: "lost.png", tileSize: 8, tiles: {} });
  const cwd = folderWith({ "b/A.txt": LEVEL, "c.txt": LEVEL, "lost.json": lost });
  const before = readdirSync(cwd);
  expect(await call(cwd, `convert ${args}`)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
  expect([readdirSync(cwd), readFileSync(join(cwd, "a.txt"), "utf8")]).toEqual([before, LEVEL]);
});

test("a user's tileset is embedded with what its file says, and its picture is named from the map", async () => {
  const cwd = folderWith();
  await call(cwd, "convert a.txt --tileset tsx.toml --out maps/a.tmj");
  const [tileset] = jsonAt(cwd, "maps/a.tmj").tilesets;
  expect(tileset).toMatchObject({ name: "R&D", image: "../art/mine.png", columns: 37 });
  expect(tileset.tiles[0]).toMatchObject({
    type: "grass",
    properties: [{ name: "sound", value: "<soft>" }, { name: "collides" }],
  });
  expect(readdirSync(join(cwd, "maps"))).toEqual(["a.tmj"]);
});

test.each(["tmj", "tmx"])(
  "a maze with its marks, and a plug-in's level, come back from a .%s",
  async (extension) => {
    const dungeon = "WWWWW\nW@kDW\nW__$W\n";
    const cwd = folderWith({ "maze.txt": MAZE, "dungeon.txt": dungeon });
    const convert = (args) => call(cwd, ["convert", ...args.split(" "), "--plugin", DUNGEON]);
    await convert(`maze.txt --out maze.${extension}`);
    await convert(`dungeon.txt --out dungeon.${extension}`);
    expect(await convert(`maze.${extension} --to maze`)).toMatchObject({ stdout: MAZE, stderr: "" });
    expect(await convert(`dungeon.${extension} --to text`)).toMatchObject({ stdout: dungeon, stderr: "" });
    expect(pngSizeAt(cwd, "evolevel-dungeon.png")).toEqual([5 * 16, 16]);
    expect((await call(cwd, `measure dungeon.${extension}`)).stderr).toContain("load the plug-in");
  },
);

test.for([
  ["a.txt --tile-size 24 --set game.jumpSeconds=0.41", "tmj", "tmx"],
  ["a.txt --tileset art/image.toml", "tmx", "tmj"],
  ["a.txt --tileset tsx.toml", "tmj", "tmx"],
  ["maze.txt", "tmx", "tmj"],
])("Tiled re-saves %s in both formats, and nothing changes", async ([args, first, second], context) => {
  const tiled = needProgram(context, "tiled");
  const cwd = folderWith({ "maze.txt": MAZE });
  const env = { ...process.env, QT_QPA_PLATFORM: "offscreen", XDG_CONFIG_HOME: cwd, XDG_DATA_HOME: cwd };
  const resave = (from, to) =>
    execFileSync(tiled, ["--export-map", to.endsWith("tmx") ? "tmx" : "json", from, to], {
      cwd,
      env,
      stdio: "pipe",
    });
  await call(cwd, `convert ${args} --out ours.${first}`);
  resave(`ours.${first}`, `once.${second}`);
  resave(`once.${second}`, `twice.${first}`);
  // A fresh map holds the level's tiles, marks and settings.
  await call(
    cwd,
    `convert ${args
      .replace(/--tile\S+ \S+/, "")
      .replace(/ +/g, " ")
      .trim()} --out expected.tmj`,
  );
  for (const name of [`ours.${first}`, `once.${second}`, `twice.${first}`]) {
    expect(await call(cwd, `convert ${name} --out back.tmj`)).toMatchObject({ code: 0, stderr: "" });
    expect(jsonAt(cwd, "back.tmj")).toEqual(jsonAt(cwd, "expected.tmj"));
  }
});
