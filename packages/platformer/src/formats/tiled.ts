import type { Format } from "@evolevel/core";
import { readTiled } from "./read-tiled.js";
import { writeTiled } from "./write-tiled.js";

export const tiled: Format = {
  fit: (text) =>
    Number(text.trimStart().startsWith("{") && /"(layers|tilesets|tilewidth|orientation)"/.test(text)),
  read: readTiled,
  write: writeTiled,
};
