import { IslandWorker, type Registry } from "@evolevel/core";
import { parseAddress, type RedisAddress } from "./address.js";
import { withMeter } from "./protocol.js";
import { type Connections, connectBoth } from "./redis.js";
import { Service } from "./service.js";

export interface ServeOptions extends RedisAddress {
  /** The number of threads. By default, the cores available. */
  readonly workers?: number;
  /** The only command that this worker may run as an outside meter. It runs in the working folder. */
  readonly meter?: string;
  /** Ends the service. Unfinished islands go to other workers. */
  readonly signal: AbortSignal;
  /** Gets a sentence for the user when a run is joined, refused or left, a job fails, or Redis is lost or back. */
  readonly notify: (message: string) => void;
}

/**
 * Breeds islands for the runs on a Redis, until the signal aborts. If Redis is lost, it waits for it to return.
 *
 * @param registry The plug-ins to breed with. A run that needs other plug-ins is refused: jobs never load code.
 * @param options The server, the number of threads, and the signal that ends the service.
 * @throws InputError if the URL or the number of threads is not valid.
 * @throws Error if, at the start, the server cannot be reached, refuses the password, or is a node of a Redis Cluster.
 */
export async function serve(registry: Registry, options: ServeOptions): Promise<void> {
  const { workers, meter, signal, notify } = options;
  const server = parseAddress(options);
  const islands = new IslandWorker(registry, workers, meter);
  let connections: Connections | undefined;
  try {
    connections = await connectBoth(server);
    await new Service(connections, {
      versions: withMeter(registry.versions, meter),
      islands,
      notify,
    }).runUntil(signal);
  } finally {
    connections?.disconnect();
    await islands.close();
  }
}
