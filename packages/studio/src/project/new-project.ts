import { parseSize } from "@evolevel/contract/helpers";
import {
  type Config,
  type ConfigInput,
  InputError,
  type Level,
  type Registry,
  readLevel,
  resolveConfig,
} from "@evolevel/core/browser";
import { setLocks } from "./edits.js";
import { boundTo, codecOf, type Project, paletteOf } from "./project.js";
import { parseRange, tilesIn } from "./regions.js";
import { withoutMeter } from "./without-meter.js";

/** The level that an all-zero genome decodes to. Tiles outside the palette are replaced with its first tile. */
export function blankLevel(registry: Registry, config: Config): Level {
  const { width, height } = parseSize(config.size);
  const codec = codecOf(registry, config);
  const level = { width, height, tiles: new Uint8Array(width * height), marks: codec.marks };
  codec.decode(new Uint8Array(codec.genomeBytes), { ...level, game: config.game });
  const palette = paletteOf(registry, config);
  return { ...level, tiles: level.tiles.map((tile) => (palette.includes(tile) ? tile : palette[0])) };
}

/**
 * A project with the level and the locks of a config's `keep` and `redo`, or else a blank level.
 * @throws InputError if the config is invalid, or cannot work without its outside meter.
 */
export function newProject(registry: Registry, name: string, input: ConfigInput): Project {
  const { keep, redo = [], ...config } = resolveConfig(registry, input);
  try {
    if (config.meter) resolveConfig(registry, withoutMeter(registry, config));
  } catch (cause) {
    const meter = JSON.stringify(config.meter);
    throw new InputError(`The search cannot do without the meter ${meter}, which a browser cannot run.`, {
      cause,
    });
  }
  const { game: _, ...level } =
    keep === undefined ? blankLevel(registry, config) : readLevel(boundTo(registry, config), keep).level;
  const locks = new Uint8Array(level.tiles.length).fill(Number(keep !== undefined));
  const free = redo.flatMap((range) => tilesIn(parseRange(range, level), level));
  return setLocks({ name, config, level, locks, parents: [] }, free, false);
}
