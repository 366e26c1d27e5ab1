// An order asks another machine to breed an island. Orders and answers are checksummed bytes, opaque to the transport.
import type { ConfigInput } from "@evolevel/contract";
import type { GenerationReport } from "../../search/generation.js";

/** Carries an order to an `IslandWorker` and returns its answer. An order may be carried out more than once. */
export type Remote = (order: Uint8Array, signal?: AbortSignal) => Promise<Uint8Array>;

/** The header of a message whose body is an island's survivors. */
export interface Order {
  readonly config: ConfigInput;
  readonly island: number;
  /** The island's current generation, and the generation to stop at. */
  readonly from: number;
  readonly to: number;
  /** The algorithm's state on this island, or an empty list if the algorithm has no state. */
  readonly states: readonly string[];
}

/** The header of the reply, whose body is the island's new survivors. */
export interface Answer extends Pick<Order, "states"> {
  readonly reports: readonly GenerationReport[];
}
