import * as z from "zod";
import { numberSchema } from "./parameter-schema.js";
import { table } from "./table.js";

const CONFIG_VERSION = 1;

/** Slots are numbered with 32-bit integers. */
const LARGEST_POPULATION = 2 ** 31 - 1;

export const USUAL_LEVELS = 10;
export const USUAL_ALGORITHM = "generational";
export const USUAL_SELECTION = "tournament";

/** A value that is checked later, once the plug-in parts that it depends on are known. */
const later = z.unknown().optional();

const levelText = z.string("a level as text");
const LEVELS = 'a whole number of at least 1, or "all"';

/** The keys of a config, with the checks and defaults that depend on no plug-in. */
export const configSchema = table({
  version: z
    .literal(CONFIG_VERSION, `${CONFIG_VERSION}, the newest that this evolevel reads`)
    .default(CONFIG_VERSION),
  preset: z.never("given in a file or as the name to run").optional(),
  plugins: z.array(z.string("a package name or a path"), "a list").optional(),
  seed: numberSchema({ min: 0, max: Number.MAX_SAFE_INTEGER, integer: true }).optional(),
  population: numberSchema({ min: 2, max: LARGEST_POPULATION, integer: true }).default(480),
  size: later,
  game: later,
  levels: z.union([z.int(LEVELS).min(1, LEVELS), z.literal("all")], LEVELS).default(USUAL_LEVELS),
  campaign: numberSchema({ min: 2, max: 1000, integer: true }).optional(),
  runs: numberSchema({ min: 1, max: 1_000_000, integer: true }).default(1),
  islands: numberSchema({ min: 1, max: 4096, integer: true }).default(1),
  hangSeconds: numberSchema({ min: 0.1 }).default(30),
  stop: later,
  migration: table({
    every: numberSchema({ min: 1, integer: true }).default(10),
    migrants: numberSchema({ min: 0, integer: true }).default(2),
    topology: z.enum(["ring", "random"], "ring or random").default("ring"),
  }).prefault({}),
  encoding: later,
  algorithm: later,
  selection: later,
  initialisers: later,
  crossover: later,
  mutations: later,
  fitness: later,
  meter: z.string('a command in quotes, as in "python3 meter.py"').trim().optional(),
  meterFolder: z.string("a folder's path").optional(),
  delivery: table({
    distance: numberSchema({ min: 0, max: 1 }).default(0.1),
    among: numberSchema({ min: 0, max: 1 }).default(0.5),
    beaten: z.boolean("true or false").optional(),
    all: z.boolean("true or false").optional(),
    playtest: z.boolean("true or false").optional(),
    mix: z.string("the name of a metric").optional(),
  }).prefault({}),
  like: z.array(levelText, "a list").default([]),
  start: z.array(levelText, "a list").default([]),
  keep: levelText.optional(),
  redo: z.preprocess((given) => [given ?? []].flat(), z.array(z.string('a range such as "57..141"'))),
});

export type Given = z.output<typeof configSchema>;
