// The messages between runs and workers. Each run has its own BullMQ queue, which it announces by publish and
// subscribe. Announcements store nothing, so once a run has deleted its queue, Redis holds none of its keys.
import { createHash, randomBytes } from "node:crypto";
import { hostname } from "node:os";
import type { Redis } from "ioredis";

export const PREFIX = "evolevel";

/** How often a run announces itself. Workers reply to each announcement, so this is the heartbeat of both. */
export const HEARTBEAT_MILLISECONDS = 500;

/** The version of each plug-in, by its name. */
export type Versions = Readonly<Record<string, string>>;

/** From a run, to all workers: "call" asks them to serve its queue, and "end" to leave it. */
export type Announcement =
  | {
      readonly type: "call";
      readonly queue: string;
      readonly versions: Versions;
      readonly isSequential: boolean;
    }
  | { readonly type: "end"; readonly queue: string };

/** From a worker, to one run. */
export interface Reply {
  readonly type: "serving" | "refusing" | "finished" | "left";
  readonly worker: string;
  /** With "refusing": why. */
  readonly reason?: string;
  /** With "finished": the id of the job. */
  readonly job?: string;
}

/** Says where an island's bytes are stored in Redis. The reference is small, however large the island is. */
export interface PayloadRef {
  readonly key: string;
  /** Distinguishes the payloads that share a key. */
  readonly name: string;
  readonly pieces: number;
}

/** A job's data is its order. Its result is the answer, or null if the order was no longer in Redis. */
export type JobResult = PayloadRef | null;

/** Returns an ID that stays the same when the run is resumed on this machine. */
export function runIdFor(identity: string): string {
  return createHash("sha1").update(`${hostname()} ${identity}`).digest("hex").slice(0, 12);
}

/** The random part keeps a resumed run from collecting the jobs that it left when it was killed. */
export function newQueueName(runId: string): string {
  return `${runId}-${randomBytes(4).toString("hex")}`;
}

export function isQueueName(text: string): boolean {
  return /^[0-9a-f]{12}-[0-9a-f]{8}$/.test(text);
}

export function runIdOf(queue: string): string {
  return queue.split("-")[0];
}

/**
 * Returns the channel for a queue's replies, or without a queue, the channel for announcements. The name includes the
 * database, because a server's databases have separate keys but share their channels.
 */
export function channelOf(redis: Redis, queue: string = "runs"): string {
  return `${PREFIX}:${redis.options.db ?? 0}:${queue}`;
}

/** Text that is not JSON gives an empty message, which is then ignored. */
export function parseMessage<Message>(text: string): Partial<Message> {
  try {
    return Object(JSON.parse(text));
  } catch {
    return {};
  }
}

/** Adds the protocol's version to the plug-in versions, because every release compares those. */
export function withProtocol(versions: Versions): Versions {
  return { "cluster protocol": "2", ...versions };
}

const METER = "the meter";

/** Adds an outside meter to the plug-in versions, so that only workers with the same command serve the run. */
export function withMeter(versions: Versions, command?: string): Versions {
  return command ? { ...versions, [METER]: JSON.stringify(command) } : versions;
}

/** Describes the first plug-in of a run that a worker lacks, or has in another version. */
export function mismatchOf(ofRun: Versions, ofWorker: Versions): string | undefined {
  // Runs of the first protocol do not list it.
  const needed: Versions = { "cluster protocol": "1", ...ofRun };
  const own = withProtocol(ofWorker);
  const name = Object.keys(needed).find((plugin) => own[plugin] !== needed[plugin]);
  if (name === undefined) return undefined;
  const lack = name === METER ? "no --meter" : "not loaded it";
  return `the run has ${name} ${needed[name]}, and the worker has ${Object.hasOwn(own, name) ? own[name] : lack}`;
}
