import { createHash } from "node:crypto";
import { type FileHandle, open, rm } from "node:fs/promises";
import { isDeepStrictEqual } from "node:util";
import { type Config, type ConfigInput, InputError } from "@evolevel/contract";
import { messageOf } from "@evolevel/contract/helpers";
import type { Progress } from "../../run/progress.js";
import type { RunState } from "../../run/run-state.js";
import { survivorsOf } from "../../search/population.js";
import { resolveConfig } from "../../setup/config/resolve-config.js";
import type { Registry } from "../../setup/registry/registry.js";
import {
  BadStoredData,
  CORRUPT,
  CUT_SHORT,
  chunksOf,
  DIGEST_BYTES,
  frame,
  PREAMBLE_BYTES,
  readPreamble,
  unframeHeader,
} from "./framing.js";
import { renameWhenFree } from "./rename-when-free.js";

/** Streams are keyed by generation, so there is no random state to store. */
interface Header {
  readonly search: ConfigInput;
  readonly versions: Registry["versions"];
  readonly genomeBytes: number;
  readonly progress: Progress;
  /** Format 1 has neither of these. */
  readonly states?: readonly string[];
  readonly isMigrationDue?: boolean;
}

/** The part of a config that shapes the search. The rest may change across a resume. */
function searchOf({
  stop: _stop,
  delivery: _delivery,
  plugins: _plugins,
  hangSeconds: _hangSeconds,
  meter: _meter,
  meterFolder: _meterFolder,
  ...search
}: Config): ConfigInput {
  return search;
}

/** Writes atomically: whatever happens, the file holds either the old checkpoint or the whole new one. */
export async function writeCheckpoint(path: string, state: RunState): Promise<void> {
  const { config, parts, population, progress, isMigrationDue } = state;
  const header: Header = {
    search: searchOf(config),
    versions: parts.registry.versions,
    genomeBytes: parts.evaluatorParts.shape.genomeBytes,
    progress,
    states: population.status.states,
    isMigrationDue,
  };
  const draft = `${path}.tmp`;
  try {
    const file = await open(draft, "w");
    try {
      for (const chunk of frame(header, population.islands.flatMap(survivorsOf))) await file.writeFile(chunk);
      await file.sync();
    } finally {
      await file.close();
    }
    renameWhenFree(draft, path);
  } catch (cause) {
    await rm(draft, { force: true }).catch(() => {});
    throw new Error(
      `Cannot write ${path}: ${messageOf(cause).replace(/^\w+: |, \w+( '.*)?$/g, "")}; any earlier checkpoint is whole.`,
      { cause },
    );
  }
}

async function fill<Bytes extends Uint8Array>(
  file: FileHandle,
  bytes: Bytes,
  position: number,
): Promise<Bytes> {
  for (let at = 0; at < bytes.length; ) {
    const { bytesRead } = await file.read(bytes, at, bytes.length - at, position + at);
    if (bytesRead === 0) throw new BadStoredData(CUT_SHORT);
    at += bytesRead;
  }
  return bytes;
}

function checkMatch(header: Header, { config, parts }: RunState): void {
  // Resolving the stored config again fills in any keys that later versions have added.
  const stored = searchOf(resolveConfig(parts.registry, { ...header.search, meter: config.meter }));
  const now = searchOf(config);
  const changed = (Object.keys({ ...stored, ...now }) as (keyof ConfigInput)[]).find(
    (key) => !isDeepStrictEqual(stored[key], now[key]),
  );
  if (changed)
    throw new BadStoredData(`was made with another value of ${changed}; set that back, or start a new run`);
  if (header.genomeBytes !== parts.evaluatorParts.shape.genomeBytes)
    throw new BadStoredData("holds genomes of another size than the encoding makes now");
}

async function restore(file: FileHandle, state: RunState): Promise<Header> {
  const { size } = await file.stat();
  const { version, length } = readPreamble(await fill(file, Buffer.alloc(PREAMBLE_BYTES), 0));
  let position = length;
  if (position > size) throw new BadStoredData(CUT_SHORT);
  const header = unframeHeader<Header>(await fill(file, Buffer.alloc(position), 0));
  checkMatch(header, state);
  const hash = createHash("sha256");
  for (const chunk of chunksOf(state.population.islands.flatMap(survivorsOf), version)) {
    hash.update(await fill(file, chunk, position));
    position += chunk.length;
  }
  const digest = await fill(file, Buffer.alloc(DIGEST_BYTES), position);
  if (!hash.digest().equals(digest) || position + DIGEST_BYTES !== size) throw new BadStoredData(CORRUPT);
  const { progress, states = [], isMigrationDue } = header;
  if (states.length !== state.population.status.states.length)
    throw new BadStoredData("holds another kind of state than the algorithm keeps now");
  state.update({ status: { isSwapped: false, states }, progress, isMigrationDue });
  return header;
}

/** Loads the checkpoint, if the file exists, into a new state. Returns the plug-in versions that wrote it. */
export async function readCheckpoint(
  path: string,
  state: RunState,
): Promise<Registry["versions"] | undefined> {
  let file: FileHandle | undefined;
  try {
    file = await open(path, "r");
    return (await restore(file, state)).versions;
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    const fault =
      cause instanceof BadStoredData
        ? cause.message
        : `cannot be read: ${messageOf(cause).replace(/\.$/, "")}`;
    throw new InputError(`The checkpoint ${path} ${fault}.`, { cause });
  } finally {
    await file?.close();
  }
}
