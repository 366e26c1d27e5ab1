import type { FitnessFunction, LevelSpec } from "@evolevel/contract";
import { enemiesOf } from "../sections/palette.js";
import { settingsOf } from "../settings.js";
import { scorerOf } from "./design-fitness.js";
import { ANY, amount, DESIGN_PARAMETERS, dangerOf, type Preferences, type Target } from "./targets.js";

type AdventurePreferences = Preferences & { spikes: number; cannons: number; plants: number };

const KINDS_OF_ENEMY = 4;

/** Targets for the tiles beyond the course's twelve. A tile that the game has switched off is not asked for. */
function extraTileTargets(preferences: AdventurePreferences, spec: LevelSpec): Target[] {
  const enabled = settingsOf(spec);
  const danger = dangerOf(preferences);
  /** Rounds a range of densities to whole counts, since a short level may have room for only one or none. */
  const density = (fewest: number, most: number, factor: number): [number, number] => [
    (100 * Math.round((fewest * factor * spec.width) / 100)) / spec.width,
    (100 * Math.ceil((most * factor * spec.width) / 100)) / spec.width,
  ];
  const enemies = Math.floor((4 * danger * preferences.enemies * spec.width) / 100);
  return [
    ["enemyKinds", Math.min(KINDS_OF_ENEMY, new Set(enemiesOf(enabled)).size, enemies), ANY, 3],
    ["secretDensity", ...density(0.5, 1, Number(enabled.hiddenBlocks)), 4],
    ["plantDensity", ...density(0.5, 2, Number(enabled.plants) * danger * preferences.plants), 3],
    ["cannonDensity", ...density(0.5, 1.5, Number(enabled.cannons) * danger * preferences.cannons), 3],
    ["spikeDensity", ...density(1, 5, Number(enabled.spikes) * danger * preferences.spikes), 1.5],
  ];
}

export const adventure: FitnessFunction<AdventurePreferences> = {
  description: "`design`, with several kinds of enemy and some of everything else that the game has",
  parameters: {
    ...DESIGN_PARAMETERS,
    spikes: amount("spikes"),
    cannons: amount("cannons"),
    plants: amount("biting plants"),
  },
  create: (preferences, spec, kept) =>
    scorerOf(preferences, spec, kept, (own) => extraTileTargets(own, spec)),
};
