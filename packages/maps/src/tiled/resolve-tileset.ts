// A user's mapping names a tileset, and says which of its tiles shows each tile of a legend.

import { InputError, type Size } from "@evolevel/contract";
import { check, onlyKeysOf } from "@evolevel/contract/helpers";
import { parseJson } from "@evolevel/formats";
import * as z from "zod";
import type { MappedTileset, Property, Tileset, TilesetTile } from "./model.js";
import { parseXml } from "./parse-xml.js";

/** The files that a mapping names. Paths are relative to the mapping. */
export interface TilesetFiles {
  textOf(path: string): string;
  /** An image's size in pixels, if it can be read from the file. */
  sizeOf(path: string): Size | undefined;
}

/** The schemas are built on demand, since few calls have a mapping. */
function createSchemas() {
  const atLeast = (least: number): z.ZodInt => {
    const expected = `a whole number of at least ${least}`;
    return z.int(expected).min(least, expected);
  };
  const table = <Shape extends z.ZodRawShape>(shape: Shape) => z.strictObject(shape, onlyKeysOf(shape));
  const text = z.string("text");
  const tiles = z.record(text, atLeast(0), "a table with an ID for each tile's name");
  const gaps = { margin: atLeast(0).default(0), spacing: atLeast(0).default(0) };
  const tile = z.object(
    {
      id: atLeast(0),
      type: text.optional(),
      class: text.optional(),
      properties: z
        .array(z.object({ name: text, type: text.default("string"), value: z.unknown() }), "a list")
        .optional(),
      animation: z.array(z.object({ tileid: atLeast(0), duration: atLeast(0) }), "a list").optional(),
    },
    "an object",
  );
  return {
    byFile: table({ tileset: text, tiles }),
    byImage: table({
      image: z.string('the path of a picture, unless "tileset" names a .tsx or .tsj file'),
      name: text.optional(),
      tileSize: atLeast(1),
      imageWidth: atLeast(1).optional(),
      imageHeight: atLeast(1).optional(),
      ...gaps,
      tiles,
    }),
    file: z.object({
      name: text,
      image: z.string("one picture that holds all its tiles"),
      imagewidth: atLeast(1).optional(),
      imageheight: atLeast(1).optional(),
      transparentcolor: text.optional(),
      tilewidth: atLeast(1),
      tileheight: atLeast(1),
      ...gaps,
      tiles: z.array(tile, "a list").default([]),
    }),
  };
}

type Schemas = ReturnType<typeof createSchemas>;
type Outline = z.output<Schemas["file"]>;

/** Tiled's other types of property need files or objects that the map lacks. */
const PLAIN_TYPES = ["string", "int", "float", "bool", "color"];

function plainTile(tile: Outline["tiles"][number]): TilesetTile {
  const { id, properties = [], animation = [] } = tile;
  const plain = properties.filter(({ type }) => PLAIN_TYPES.includes(type)) as Property[];
  return {
    id,
    type: tile.type || tile.class,
    properties: plain.length > 0 ? plain : undefined,
    animation: animation.length > 0 ? animation : undefined,
  };
}

function outlineOfFile(path: string, schemas: Schemas, files: TilesetFiles): Outline {
  const text = files.textOf(path);
  try {
    const parsed = /^\s*</.test(text) ? parseXml(text, "tileset") : parseJson(text);
    const outline = check(schemas.file, parsed, [], `In ${path}, `);
    const isAbsolute = /^([a-z]:)?[/\\]/i.test(outline.image);
    return { ...outline, image: (isAbsolute ? "" : path.replace(/[^/\\]*$/, "")) + outline.image };
  } catch (cause) {
    throw cause instanceof SyntaxError ? new InputError(`${path}: ${cause.message}`, { cause }) : cause;
  }
}

function complete(outline: Outline, files: TilesetFiles): Tileset {
  const { image, tilewidth, tileheight, margin, spacing } = outline;
  if (tilewidth !== tileheight)
    throw new InputError(`The tileset's tiles are ${tilewidth}x${tileheight} pixels, but must be square.`);
  const { width = outline.imagewidth, height = outline.imageheight } = files.sizeOf(image) ?? {};
  if (!width || !height)
    throw new InputError(`${image} is not a PNG, so the mapping must give imageWidth and imageHeight.`);
  const fitting = (side: number): number =>
    Math.max(0, Math.floor((side - margin + spacing) / (tilewidth + spacing)));
  const columns = fitting(width);
  const tiles = outline.tiles.map(plainTile);
  return {
    ...outline,
    imagewidth: width,
    imageheight: height,
    columns,
    tilecount: columns * fitting(height),
    tiles,
  };
}

/**
 * Checks a parsed mapping, and reads the files that it names. The result's image path is relative to the mapping.
 * @throws InputError for a bad key, a tileset that cannot be used, or an ID that the tileset lacks.
 */
export function resolveTileset(mapping: object, files: TilesetFiles): MappedTileset {
  const schemas = createSchemas();
  const given =
    "tileset" in mapping ? check(schemas.byFile, mapping, []) : check(schemas.byImage, mapping, []);
  const outline: Outline =
    "tileset" in given
      ? outlineOfFile(given.tileset, schemas, files)
      : {
          name: given.name ?? given.image.replace(/^.*[/\\]|\.\w+$/g, ""),
          image: given.image,
          imagewidth: given.imageWidth,
          imageheight: given.imageHeight,
          tilewidth: given.tileSize,
          tileheight: given.tileSize,
          margin: given.margin,
          spacing: given.spacing,
          tiles: [],
        };
  const tileset = complete(outline, files);
  for (const [name, id] of Object.entries(given.tiles)) {
    if (id >= tileset.tilecount)
      throw new InputError(
        `tiles.${name} is ${id}, but ${tileset.image} has ${tileset.tilecount} tiles, counted from 0.`,
      );
  }
  return { tileset, ids: given.tiles };
}
