// A level draws on a few of its kind's motifs. With all of them to choose from, a long search would bring every
// level to the same best mix.
import type { LevelKind } from "../level-kind.js";
import { bridge, climb, decks, hops, stumps, waves } from "./air-motifs.js";
import type { Motif } from "./builder.js";
import { leap, staircase, towers } from "./endings.js";
import { field, islands, pipes, pyramids, terraces, walls } from "./ground-motifs.js";
import { blockRuns, chamber, highway, prizes } from "./overhead-motifs.js";

export const THEMES_PER_KIND = 4;
export const MOTIFS_PER_THEME = 6;

type Theme = readonly [motifs: readonly Motif[], endings: readonly Motif[]];

/** A genome stores indices into these lists. */
export const THEMES: Readonly<Record<LevelKind, readonly Theme[]>> = {
  ground: [
    [
      [pipes, pipes, walls, blockRuns, highway, field],
      [pipes, staircase],
    ],
    [
      [blockRuns, prizes, chamber, islands, pipes, field],
      [staircase, leap],
    ],
    [
      [terraces, pyramids, islands, blockRuns, hops, walls],
      [towers, leap],
    ],
    [
      [waves, pyramids, prizes, highway, pipes, terraces],
      [bridge, towers],
    ],
  ],
  treetops: [
    [
      [decks, hops, hops, climb, waves, field],
      [climb, staircase],
    ],
    [
      [decks, stumps, climb, hops, bridge, prizes],
      [leap, towers],
    ],
    [
      [decks, bridge, waves, waves, climb, islands],
      [bridge, staircase],
    ],
    [
      [decks, climb, hops, hops, stumps, pyramids],
      [towers, climb],
    ],
  ],
  cave: [
    [
      [chamber, walls, pipes, blockRuns, waves, field],
      [pipes, chamber],
    ],
    [
      [highway, pyramids, islands, prizes, walls, pipes],
      [staircase, leap],
    ],
    [
      [chamber, terraces, highway, pipes, islands, hops],
      [leap, towers],
    ],
    [
      [blockRuns, walls, pipes, prizes, pyramids, stumps],
      [staircase, bridge],
    ],
  ],
  castle: [
    [
      [terraces, highway, walls, bridge, prizes, field],
      [bridge, towers],
    ],
    [
      [pyramids, chamber, islands, waves, prizes, walls],
      [bridge, staircase],
    ],
    [
      [terraces, decks, climb, walls, prizes, islands],
      [towers, leap],
    ],
    [
      [terraces, chamber, highway, pyramids, hops, field],
      [staircase, climb],
    ],
  ],
};
