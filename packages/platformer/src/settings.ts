// The config's `game`: the user's hero in a designer's units, and the kinds of thing that their game has.
import type { LevelSpec, Parameter, Values } from "@evolevel/contract";

const OPTIONAL_TILES = {
  platforms: "one-way platforms and their scenery",
  hardBlocks: "hard blocks",
  filledBricks: "bricks that hold something",
  hiddenBlocks: "hidden blocks",
  cannons: "cannons",
  plants: "biting plants",
  spikes: "spikes",
  snails: "snails, which walk as the plain enemy does",
  guards: "guards, which keep to their ledge",
  spikies: "spiky enemies, which cannot be stomped",
  hoppers: "enemies that hop",
} as const;

export type EnabledTiles = Readonly<Record<keyof typeof OPTIONAL_TILES, boolean>>;

export interface HeroSettings {
  readonly jumpHeight: number;
  readonly jumpSeconds: number;
  readonly runSpeed: number;
  readonly heroHeight: number;
}

export type Settings = HeroSettings & EnabledTiles;

/** The defaults are the Mario AI Framework's small hero, so a level beaten here can be beaten there. */
export const GAME_PARAMETERS: Readonly<Record<string, Parameter>> = {
  jumpHeight: {
    description: "the tallest wall that the hero can get over, in tiles",
    default: 4,
    min: 1,
    max: 10,
    integer: true,
  },
  jumpSeconds: { description: "the time to the top of a full jump", default: 0.33, min: 0.15, max: 1.5 },
  runSpeed: { description: "the hero's top speed, in tiles a second", default: 16.4, min: 2, max: 23 },
  heroHeight: { description: "the hero's height, in tiles", default: 0.75, min: 0.5, max: 3 },
  ...Object.fromEntries(
    Object.entries(OPTIONAL_TILES).map(([name, what]) => [
      name,
      { description: `whether \`adventure\` may use ${what}`, default: true },
    ]),
  ),
};

export const USUAL_SETTINGS = Object.fromEntries(
  Object.entries(GAME_PARAMETERS).map(([name, parameter]) => [name, parameter.default]),
) as unknown as Settings;

/** Returns a function that derives something from a level's settings, once for each game. */
export function perGame<Result>(
  derive: (settings: Settings) => Result,
): (spec: Pick<LevelSpec, "game">) => Result {
  const usual = derive(USUAL_SETTINGS);
  const known = new WeakMap<Values, Result>();
  return ({ game }) => {
    if (!game) return usual;
    if (!known.has(game)) known.set(game, derive({ ...USUAL_SETTINGS, ...game }));
    return known.get(game) as Result;
  };
}

export const settingsOf = perGame((settings) => settings);
