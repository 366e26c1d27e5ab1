import { dirname, relative, resolve, sep } from "node:path";
import { InputError, type Size } from "@evolevel/core";
import type { MappedTileset } from "@evolevel/maps";
import { resolveTileset } from "@evolevel/maps/resolve-tileset";
import { openConfigFile } from "./config-file.js";
import { inFile } from "./each-file.js";
import { readText, readUpTo } from "./read-text.js";

const MOST_MEBIBYTES = 16;

export interface TilesetFile {
  readonly tileSize: number;
  /** The paths of the mapping and of every file that it refers to. */
  readonly files: readonly string[];
  /** The tileset, with its picture's path made relative to the path of a map. */
  seenFrom(map: string): MappedTileset;
}

function pngSizeOf(path: string): Size | undefined {
  const head = Buffer.alloc(24);
  head.set(readUpTo(path, head.length));
  const isPng = head.toString("latin1", 1, 4) === "PNG";
  return isPng ? { width: head.readUInt32BE(16), height: head.readUInt32BE(20) } : undefined;
}

export function readTilesetFile(path: string): TilesetFile {
  if (/\.ts[xj]$/i.test(path)) {
    throw new InputError(
      `--tileset is ${path}, but must be a mapping in TOML or JSON that names it as "tileset" and gives IDs under "tiles".`,
    );
  }
  const files = [path];
  function open<Result>(named: string, read: (file: string) => Result): Result {
    const file = resolve(dirname(path), named);
    files.push(file);
    return inFile(named, () => read(file));
  }
  function readMapping(): MappedTileset {
    const { config, locateError } = openConfigFile(path);
    try {
      return resolveTileset(config, {
        textOf: (named) => open(named, (file) => readText(file, MOST_MEBIBYTES).text),
        sizeOf: (named) => open(named, pngSizeOf),
      });
    } catch (error) {
      throw error instanceof InputError ? locateError(error) : error;
    }
  }
  const { tileset, ids } = readMapping();
  const image = resolve(dirname(path), tileset.image);
  return {
    tileSize: tileset.tilewidth,
    files,
    seenFrom: (map) => ({
      ids,
      tileset: { ...tileset, image: relative(dirname(map), image).replaceAll(sep, "/") },
    }),
  };
}
