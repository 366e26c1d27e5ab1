// A project as JSON, in a file or in the browser's storage.
import { type ConfigInput, InputError, type Marks, type Registry } from "@evolevel/core/browser";
import { fromBase64 } from "@evolevel/viewer/parts";
import { newProject } from "../project/new-project.js";
import { codecOf, domainOf, type Project } from "../project/project.js";

const FORMAT = "evolevel-studio";
const VERSION = 1;

/** Bytes are in base 64. The level has the config's size. */
interface Stored {
  readonly format: typeof FORMAT;
  readonly version: number;
  readonly name: string;
  readonly config: ConfigInput;
  readonly tiles: string;
  readonly marks?: Marks;
  readonly locks: string;
  readonly parents: readonly string[];
}

function toBase64(bytes: Uint8Array): string {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}

export function formatProject({ name, config, level, locks, parents }: Project): string {
  const stored: Stored = {
    format: FORMAT,
    version: VERSION,
    name,
    config,
    tiles: toBase64(level.tiles),
    marks: level.marks,
    locks: toBase64(locks),
    parents: parents.map(toBase64),
  };
  return `${JSON.stringify(stored)}\n`;
}

export function isProjectText(text: string): boolean {
  return new RegExp(`"format"\\s*:\\s*"${FORMAT}"`).test(text);
}

function damaged(cause?: unknown): InputError {
  return new InputError("It is a project of the studio, but is damaged or cut short.", { cause });
}

export function readStored(text: string): Stored {
  let stored: Stored;
  try {
    stored = JSON.parse(text);
  } catch (cause) {
    throw damaged(cause);
  }
  if (stored?.version === VERSION) return stored;
  throw new InputError(
    `It is a project of version ${JSON.stringify(stored?.version)}, but this studio opens version ${VERSION}.`,
  );
}

function isValid(registry: Registry, { config, level, locks, parents }: Project): boolean {
  const { width, height, tiles, marks = {} } = level;
  const { length } = domainOf(registry, config).legend;
  const isInside = (place: number, end: number): boolean =>
    Number.isInteger(place) && place >= 0 && place < end;
  return (
    [tiles, locks].every((bytes) => bytes.length === width * height) &&
    parents.every((genome) => genome.length === codecOf(registry, config).genomeBytes) &&
    tiles.every((tile, at) => tile < length && locks[at] <= 1) &&
    Object.values(marks).every((points) =>
      points.every(({ x, y }) => isInside(x, width) && isInside(y, height)),
    )
  );
}

/** @throws InputError if the project is damaged, is of a later version, or needs a plug-in that is not loaded. */
export function parseProject(registry: Registry, text: string): Project {
  const { name, config, tiles, marks, locks, parents } = readStored(text);
  const blank = newProject(registry, String(name), config);
  try {
    const level = { ...blank.level, tiles: fromBase64(tiles), marks };
    const project = { ...blank, level, locks: fromBase64(locks), parents: parents.map(fromBase64) };
    if (isValid(registry, project)) return project;
  } catch (cause) {
    throw damaged(cause);
  }
  throw damaged();
}
