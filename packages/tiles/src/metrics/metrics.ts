// The metrics that a legend gives, and the meter that takes them.
import type { Level, Meter, Size } from "@evolevel/contract";
import { countOf } from "../grid/count-of.js";
import type { Legend } from "../legend/legend.js";
import { createLayout } from "./layout.js";
import { countDeadEnds, countSpecks, openShare } from "./outline.js";
import { Walks } from "./walks.js";

interface Metric {
  readonly name: string;
  readonly description: string;
  create(walks: Walks): (level: Level) => number;
}

function generalMetrics(legend: Legend): Metric[] {
  return [
    {
      name: "layout",
      description:
        "from 0 to 1: one region, about half open, a long path, single things far apart, clean walls",
      create: (walks) => createLayout(legend, walks),
    },
    {
      name: "regions",
      description: "separate areas to walk in",
      create: (walks) => (level) => walks.countRegions(level.tiles),
    },
    {
      name: "longestPath",
      description: "the steps between two far ends of the largest region",
      create: (walks) => (level) => walks.longestPath(level.tiles),
    },
    {
      name: "openShare",
      description: "the share of tiles that are not solid",
      create: () => (level) => openShare(level, legend),
    },
    {
      name: "deadEnds",
      description: "open tiles with only one open side",
      create: () => (level) => countDeadEnds(level, legend),
    },
    {
      name: "specks",
      description: "solid tiles that stand alone, and pairs that meet only at a corner",
      create: () => (level) => countSpecks(level, legend),
    },
  ];
}

function tileMetrics({ kinds }: Legend): Metric[] {
  return kinds.flatMap(({ name }, tile): Metric[] => [
    {
      name: `${name}Count`,
      description: `how many tiles are ${name}`,
      create: () => (level) => countOf(level.tiles, tile),
    },
    {
      name: `${name}Regions`,
      description: `separate patches of ${name}`,
      create: (walks) => (level) => walks.countRegions(level.tiles, tile),
    },
  ]);
}

function distanceMetrics({ kinds, things }: Legend): Metric[] {
  return things.flatMap((from, place) =>
    things.slice(place + 1).map((to): Metric => {
      const [one, other] = [kinds[from].name, kinds[to].name];
      return {
        name: `${one}To${other[0].toUpperCase()}${other.slice(1)}`,
        description: `the shortest walk from any ${one} to any ${other}; 0 if there is none`,
        create: (walks) => (level) => walks.distancesFrom(level.tiles, from)[to],
      };
    }),
  );
}

export function metricsOf(legend: Legend): Metric[] {
  return [...generalMetrics(legend), ...tileMetrics(legend), ...distanceMetrics(legend)];
}

export function createMeter(legend: Legend, size: Size, wanted: ReadonlySet<string>): Meter {
  const walks = new Walks(legend, size);
  const chosen = metricsOf(legend).filter(({ name }) => wanted.has(name));
  const measures = chosen.map((metric) => metric.create(walks));
  return (level, metrics) => {
    for (let i = 0; i < chosen.length; i++) metrics[chosen[i].name] = measures[i](level);
  };
}
