import { parseAddress, type RedisAddress } from "./address.js";
import { Discovery, type DiscoveryOptions } from "./discovery.js";
import { Producer } from "./producer.js";
import { newQueueName, runIdFor } from "./protocol.js";
import { type Connections, connectBoth, deleteQueues } from "./redis.js";
import { unlessAborted } from "./unless-aborted.js";

/** How long `close` waits for Redis to delete the run's keys. */
const DELETE_MILLISECONDS = 10_000;

export interface CoordinatorOptions extends RedisAddress, DiscoveryOptions {}

interface OpenQueue {
  readonly runId: string;
  readonly discovery: Discovery;
  readonly producer: Producer;
}

/** A run's side of a cluster. It sends each order (an island to breed) to a worker, and returns the answer. */
export class Coordinator {
  readonly #options: CoordinatorOptions;
  readonly #connections: Connections;
  #queue?: Promise<OpenQueue>;

  private constructor(options: CoordinatorOptions, connections: Connections) {
    this.#options = options;
    this.#connections = connections;
  }

  /**
   * Connects to Redis. Nothing is written there until the first order.
   *
   * @param options The server, the run's plug-in versions, and how long to wait for workers.
   * @throws InputError if the URL is malformed.
   * @throws Error if the server cannot be reached, refuses the password, or is a node of a Redis Cluster.
   */
  static async connect(options: CoordinatorOptions): Promise<Coordinator> {
    return new Coordinator(options, await connectBoth(parseAddress(options)));
  }

  /**
   * Has a worker carry out an order, and returns its answer. Call this from `evolve`'s `remote`.
   *
   * @param identity Tells the run from all others on this machine, and is the same after a resume: the path of its
   *   folder, say. The first call deletes whatever a killed run of that identity left in Redis.
   * @param order The bytes that `remote` was given.
   * @param signal Rejects the call with its reason. The job itself goes on until it ends or `close` is called.
   * @throws Error if there is no worker or no Redis for `patienceSeconds`, if Redis refuses the job or keeps losing
   *   it, if the job fails on a worker, or if `close` is called.
   */
  async carry(identity: string, order: Uint8Array, signal?: AbortSignal): Promise<Uint8Array> {
    signal?.throwIfAborted();
    this.#queue ??= this.#openQueue(runIdFor(identity));
    const answer = this.#queue.then(({ discovery, producer }) =>
      unlessAborted(producer.carry(order), discovery.signal),
    );
    return unlessAborted(answer, signal);
  }

  async #openQueue(runId: string): Promise<OpenQueue> {
    const { data } = this.#connections;
    const name = newQueueName(runId);
    const discovery = new Discovery(this.#connections, name, this.#options);
    const producer = new Producer(data, name, discovery.signal);
    await discovery.start((job) => producer.onFinished(job));
    // A run that was killed had no chance to delete its keys. If this fails, `close` tries again.
    deleteQueues(data, `${runId}-`, name).catch(() => {});
    return { runId, discovery, producer };
  }

  /** Tells the workers to leave, deletes the run's keys if Redis can be reached, and disconnects. Never rejects. */
  async close(): Promise<void> {
    const queue = await this.#queue?.catch(() => undefined);
    await queue?.discovery.stop();
    if (queue?.discovery.isConnected) {
      const deleting = deleteQueues(this.#connections.data, `${queue.runId}-`);
      await unlessAborted(deleting, AbortSignal.timeout(DELETE_MILLISECONDS)).catch(() => {});
    }
    this.#connections.disconnect();
  }
}
