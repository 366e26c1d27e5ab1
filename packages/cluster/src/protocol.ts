// Each run has a BullMQ queue of its own. Workers hear of it by publish and subscribe, which stores
// nothing, so once a run's queue is gone the server holds no key of ours.
import { promisify } from "node:util";
import { brotliCompress, brotliDecompress, constants } from "node:zlib";
import type { Redis } from "ioredis";

export const PREFIX = "evolevel";

/** How often a run calls for workers. */
export const CALL_MILLISECONDS = 500;

/** Redis holds at most 512 MB in a value. */
const LARGEST_PAYLOAD = 500_000_000;

/** Each chunk is a trip to another thread, and at the usual 16 KiB those take longer than the work. */
const CHUNK_BYTES = 2 ** 20;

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

/** Jobs hold JSON. The genomes of a population are much alike, so the fastest compression pays. */
export async function pack(bytes: Uint8Array): Promise<string> {
  const packed = await promisify(brotliCompress)(bytes, {
    params: { [constants.BROTLI_PARAM_QUALITY]: 0 },
    chunkSize: CHUNK_BYTES,
  });
  if ((packed.length * 4) / 3 > LARGEST_PAYLOAD)
    throw new Error("An island is over the 512 MB that Redis holds in a value; use more islands.");
  return packed.toString("base64");
}

export function unpack(text: string): Promise<Uint8Array> {
  return promisify(brotliDecompress)(Buffer.from(text, "base64"), { chunkSize: CHUNK_BYTES });
}

/** Deletes every key of the queues whose names begin so. */
export async function sweep(redis: Redis, start: string): Promise<void> {
  for await (const keys of redis.scanStream({ match: `${PREFIX}:${start}*`, count: 1000 })) {
    if (keys.length > 0) await redis.del(...keys);
  }
}
