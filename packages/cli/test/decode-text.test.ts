import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../test/support/scratch-folder.js";
import { readConfigFile } from "../src/files/config-file.js";

const CONFIG = '# café\npreset = "maze"\nseed = 3\n';
const utf16 = (text) => Buffer.from(text, "utf16le");

function read(bytes) {
  const path = join(scratchFolder(), "config.toml");
  writeFileSync(path, bytes);
  return readConfigFile(path);
}

test.each([
  ["a byte-order mark", `\uFEFF${CONFIG}`],
  ["CRLF", CONFIG.replaceAll("\n", "\r\n")],
  ["CR", CONFIG.replaceAll("\n", "\r")],
  ["UTF-16", utf16(`\uFEFF${CONFIG}`)],
  ["UTF-16 without a mark", utf16(CONFIG)],
  ["big-endian UTF-16", utf16(CONFIG).swap16()],
  ["a legacy code page and Ctrl-Z", Buffer.from(`${CONFIG}\x1a`, "latin1")],
])("a config saved with %s is read", (_name, bytes) => {
  expect(read(bytes)).toEqual({ preset: "maze", seed: 3 });
});

test("a value in a legacy code page is not guessed at, and binary data is not read as text", () => {
  expect(() => read(Buffer.from('plugins = ["./café"]', "latin1"))).toThrow(
    /"\.\/café" is in a legacy code page.*UTF-8/,
  );
  expect(() => read(Buffer.from("\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "latin1"))).toThrow("It is not text");
});
