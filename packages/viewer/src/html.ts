import type { Front, RunResult } from "@evolevel/core";
import script from "../build/page.txt";
import { scriptOf } from "./art/load.js";
import { renderDocument } from "./document.js";
import { packLevel, unpackLevel } from "./node/packed-level.js";
import type { ComparisonData, FrontData, LevelData, PageData, Series, ShownLevel } from "./page/page-data.js";

/** Limits that keep a page small. The first level is shown whatever its size. */
const MOST_LEVELS = 100;
const MOST_POINTS = 1000;
const MOST_TILES = 1_500_000;

export interface Report {
  readonly result: RunResult;
  readonly levels: readonly ShownLevel[];
  /** The points of the curves. */
  readonly history: readonly Readonly<Record<Series, number | null>>[];
  readonly configText: string;
  /** The command that repeats the run from its folder. */
  readonly command: string;
}

export interface Comparison extends ComparisonData, Pick<PageData, "title" | "subtitle"> {
  /** A few sample levels from each entry. */
  readonly levels: readonly ShownLevel[];
}

/** Keeps only the fields that a page shows, and drops others such as the genome. */
function pack(shown: ShownLevel): LevelData {
  const { name, domain, legend, metrics, fitness, terms, attempt, playtest, cell, point } = shown;
  const level = packLevel(shown.level);
  return { name, domain, legend, level, metrics, fitness, terms, attempt, playtest, cell, point };
}

type PageContent = Omit<PageData, "levels" | "levelsLeftOut" | "artScripts">;

function renderPage(levels: readonly ShownLevel[], content: PageContent): string {
  let tiles = 0;
  const fitting = levels.slice(0, MOST_LEVELS).filter(({ level }, place) => {
    tiles += level.tiles.length;
    return tiles <= MOST_TILES || place === 0;
  });
  const artScripts = Object.fromEntries(
    fitting.flatMap(({ domain, art }) => (art ? [[domain, scriptOf(art)]] : [])),
  );
  const levelsLeftOut = levels.length - fitting.length;
  const { title, subtitle, ...rest } = content;
  const data: PageData = { title, subtitle, levels: fitting.map(pack), levelsLeftOut, artScripts, ...rest };
  return renderDocument({ script, data });
}

/** Samples a front: evenly spaced points, plus the points of the levels that the page shows. */
function sampleFront({ objectives, points }: Front, levels: readonly ShownLevel[]): FrontData {
  const step = Math.ceil(points.length / MOST_POINTS);
  const shown = new Set(levels.slice(0, MOST_LEVELS).map(({ point }) => point));
  const kept = points.flatMap(({ values }, point) =>
    point % step === 0 || shown.has(point) ? { point, values } : [],
  );
  return { objectives, size: points.length, points: kept };
}

/** Renders a page for playing levels, as one HTML file that works offline. */
export function renderPlayer(title: string, levels: readonly ShownLevel[]): string {
  return renderPage(levels, { title, subtitle: levels.length === 1 ? "" : `${levels.length} levels` });
}

/** Renders the page of a comparison, as one HTML file that works offline. */
export function renderComparison({ title, subtitle, levels, ...comparison }: Comparison): string {
  return renderPage(levels, { title, subtitle, comparison });
}

/** Renders a run's report as one offline HTML file. It holds no timings, so the same seed gives the same page. */
export function renderReport({ result, levels, history, configText, command }: Report): string {
  const { config, map, front, warnings } = result;
  const series = (name: Series): (number | null)[] => history.map((row) => row[name]);
  return renderPage(levels, {
    title: `Seed ${config.seed}`,
    subtitle: `${config.size} · ${config.encoding.name} encoding · ${config.algorithm.name}`,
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
      front: front && sampleFront(front, levels),
      warnings,
      configText,
      command,
    },
  });
}

/** Reads the levels back from a page that evolevel wrote. Any other text gives an empty list. */
export function levelsInPage(html: string): ShownLevel[] {
  try {
    const { levels }: PageData = JSON.parse(/ id="data">([^<]*)</.exec(html)?.[1] ?? "");
    return levels.map(({ level, ...shown }) => ({ ...shown, level: unpackLevel(level) }));
  } catch {
    return [];
  }
}
