import type { Front, RunResult } from "@evolevel/core";
import script from "../build/page.txt";
import { scriptOf } from "./art/load.js";
import type { Subject } from "./art/subject.js";
import { renderDocument } from "./document.js";
import type { ComparisonData, FrontData, LevelData, PageData, Series } from "./page/page-data.js";

/** These keep a page light. The first level is shown whatever its size. */
const MOST_LEVELS = 100;
const MOST_POINTS = 1000;
const MOST_TILES = 1_500_000;

export interface ShownLevel extends Omit<LevelData, "level">, Subject {}

export interface Report {
  readonly result: RunResult;
  readonly levels: readonly ShownLevel[];
  /** The points of the curves. */
  readonly history: readonly Readonly<Record<Series, number | null>>[];
  readonly configText: string;
  /** What repeats the run, from its folder. */
  readonly command: string;
}

export interface Comparison extends ComparisonData, Pick<PageData, "title" | "subtitle"> {
  /** A few of each entry. */
  readonly levels: readonly ShownLevel[];
}

/** A level may have more than a page shows, such as its genome. */
function pack(shown: ShownLevel): LevelData {
  const { name, domain, legend, metrics, fitness, terms, attempt, playtest, cell, point } = shown;
  const level = { ...shown.level, tiles: Buffer.from(shown.level.tiles).toString("base64") };
  return { name, domain, legend, level, metrics, fitness, terms, attempt, playtest, cell, point };
}

function packLevels(
  levels: readonly ShownLevel[],
): Pick<PageData, "levels" | "levelsLeftOut" | "artScripts"> {
  let tiles = 0;
  const fitting = levels.slice(0, MOST_LEVELS).filter(({ level }, place) => {
    tiles += level.tiles.length;
    return tiles <= MOST_TILES || place === 0;
  });
  const artScripts = Object.fromEntries(
    fitting.flatMap(({ domain, art }) => (art ? [[domain, scriptOf(art)]] : [])),
  );
  return { levels: fitting.map(pack), levelsLeftOut: levels.length - fitting.length, artScripts };
}

/** Evenly spaced points of a front, and those of the levels shown. */
function thin({ objectives, points }: Front, levels: readonly ShownLevel[]): FrontData {
  const step = Math.ceil(points.length / MOST_POINTS);
  const shown = new Set(levels.slice(0, MOST_LEVELS).map(({ point }) => point));
  const kept = points.flatMap(({ values }, point) =>
    point % step === 0 || shown.has(point) ? { point, values } : [],
  );
  return { objectives, size: points.length, points: kept };
}

function pageOf(data: PageData): string {
  return renderDocument({ script, data });
}

/** One file that works offline. */
export function renderPlayer(title: string, levels: readonly ShownLevel[]): string {
  return pageOf({
    title,
    subtitle: levels.length === 1 ? "" : `${levels.length} levels`,
    ...packLevels(levels),
  });
}

/** One file that works offline. */
export function renderComparison({ title, subtitle, levels, ...comparison }: Comparison): string {
  return pageOf({ title, subtitle, ...packLevels(levels), comparison });
}

/** One file that works offline. It holds no timings, so the same seed gives the same page. */
export function renderReport({ result, levels, history, configText, command }: Report): string {
  const { config, map, front, warnings } = result;
  const series = (name: Series): (number | null)[] => history.map((row) => row[name]);
  return pageOf({
    title: `Seed ${config.seed}`,
    subtitle: `${config.size} · ${config.encoding.name} encoding · ${config.algorithm.name}`,
    ...packLevels(levels),
    run: {
      facts: [
        ["Best fitness", result.bestFitness],
        ["Generations", result.generations],
        ["Levels measured", result.evaluations],
        ["Population", config.population],
      ],
      history: {
        generation: series("generation"),
        best: series("best"),
        mean: series("mean"),
        diversity: series("diversity"),
      },
      map: map && { x: map.x, y: map.y, fitness: map.fitness, axes: map.axes ?? [map.x, map.y] },
      front: front && thin(front, levels),
      warnings,
      configText,
      command,
    },
  });
}

/** The levels in a page of ours. Any other text has none. */
export function levelsInPage(html: string): ShownLevel[] {
  try {
    const { levels }: PageData = JSON.parse(/ id="data">([^<]*)</.exec(html)?.[1] ?? "");
    return levels.map(({ level, ...shown }) => ({
      ...shown,
      level: { ...level, tiles: Uint8Array.from(Buffer.from(level.tiles, "base64")) },
    }));
  } catch {
    return [];
  }
}
