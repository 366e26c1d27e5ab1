// The JSON that a page carries. The page's script inserts it only as text, never as markup.
import type { Axis, DeliveredLevel, EliteMap, Level, Metrics, Objective } from "@evolevel/core";
import type { Subject } from "../art/subject.js";

/** A level whose tiles are in base 64. */
export type PackedLevel = Omit<Level, "tiles"> & { readonly tiles: string };

/** A level as a page shows it. Only a level from a run has all of the optional fields. */
export interface ShownLevel extends Subject, Partial<Pick<DeliveredLevel, RunFields>> {
  readonly name: string;
  readonly metrics: Metrics;
}
type RunFields = "fitness" | "terms" | "attempt" | "playtest" | "cell" | "point";

export type LevelData = Omit<ShownLevel, "level" | "art"> & { readonly level: PackedLevel };

export type ArchiveData = Omit<EliteMap, "cells">;

export interface FrontData {
  readonly objectives: readonly Objective[];
  /** How many points the whole front has. For a large front, `points` is only a sample. */
  readonly size: number;
  readonly points: readonly { readonly point: number; readonly values: readonly number[] }[];
}

export type Series = "generation" | "best" | "mean" | "diversity";

export interface RunData {
  readonly facts: readonly (readonly [label: string, value: number])[];
  readonly history: Readonly<Record<Series, readonly (number | null)[]>>;
  readonly map?: ArchiveData;
  readonly front?: FrontData;
  readonly warnings: readonly string[];
  readonly configText: string;
  readonly command: string;
}

/** Null is a gap. */
export type Points = readonly (number | null)[];

export interface Band {
  readonly name: string;
  readonly median: Points;
  readonly low: Points;
  readonly high: Points;
}

export interface ConvergenceData {
  readonly evaluations: readonly number[];
  /** `values` are the results of the runs. */
  readonly entries: readonly (Band & { readonly values: readonly number[] })[];
}

export interface RangeData {
  readonly axes: readonly [x: Axis, y: Axis];
  /** `counts` has the number of levels in each cell, row by row from the lowest y. */
  readonly entries: readonly { readonly name: string; readonly counts: readonly number[] }[];
}

export interface TableData {
  readonly title: string;
  /** The first row is the header. */
  readonly rows: readonly (readonly string[])[];
  readonly note: string;
}

export interface ComparisonData {
  readonly warnings: readonly string[];
  readonly tables: readonly TableData[];
  readonly convergence?: ConvergenceData;
  readonly range?: RangeData;
}

export interface PageData {
  readonly title: string;
  readonly subtitle: string;
  readonly levels: readonly LevelData[];
  /** How many more levels there are than fit on the page. */
  readonly levelsLeftOut: number;
  /** The script of each domain's art. */
  readonly artScripts: Readonly<Record<string, string>>;
  readonly run?: RunData;
  readonly comparison?: ComparisonData;
}
