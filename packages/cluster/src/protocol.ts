// Each run has a BullMQ queue of its own. Workers hear of it by publish and subscribe, which stores
// nothing, so once a run's queue is gone the server holds no key of ours.
import type { Redis } from "ioredis";

export const PREFIX = "evolevel";

/** How often a run calls for workers. */
export const CALL_MILLISECONDS = 500;

export type Versions = Readonly<Record<string, string>>;

/** From a run, to all workers. A queue's name is its site, which a resumed run keeps, a dash and a nonce. */
export type Call =
  | {
      readonly type: "call";
      readonly queue: string;
      readonly versions: Versions;
      readonly isSequential: boolean;
    }
  | { readonly type: "end"; readonly queue: string };

/** From a worker, to one run. */
export interface Answer {
  readonly type: "serving" | "refusing" | "finished" | "left";
  readonly worker: string;
  /** Why it refuses. */
  readonly reason?: string;
}

/** The data of a job. Its result is packed the same way. */
export interface Order {
  readonly order: string;
}

export function siteOf(queue: string): string {
  return queue.split("-")[0];
}

/** Channels are shared by all databases of a server, and queues are not. */
export function channelOf(redis: Redis, name: string = "runs"): string {
  return `${PREFIX}:${redis.options.db ?? 0}:${name}`;
}

/** What is not a message of ours is ignored. */
export function parseMessage<Message>(text: string): Partial<Message> {
  try {
    return Object(JSON.parse(text));
  } catch {
    return {};
  }
}

/** How a worker's plug-ins differ from a run's, if they do. It may have more. */
export function mismatchOf(needed: Versions, own: Versions): string | undefined {
  const name = Object.keys(needed).find((plugin) => own[plugin] !== needed[plugin]);
  if (name === undefined) return undefined;
  return `the run has ${name} ${needed[name]}, and the worker has ${Object.hasOwn(own, name) ? own[name] : "not loaded it"}`;
}
