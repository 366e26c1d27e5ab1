// An order and its answer travel as bytes with checksums, so a transport needs to know nothing of what they hold.
import type { ConfigInput } from "@evolevel/contract";
import type { GenerationReport } from "../../search/generation.js";

/** Carries an order to an `IslandWorker` and returns its answer. An order may be carried out more than once. */
export type Remote = (order: Uint8Array, signal?: AbortSignal) => Promise<Uint8Array>;

/** The header of a message whose body is an island's survivors. */
export interface Order {
  readonly config: ConfigInput;
  readonly island: number;
  /** The generation that the island is at, and the one to bring it to. */
  readonly from: number;
  readonly to: number;
  /** The algorithm's state on that island, if it keeps one. */
  readonly states: readonly string[];
}

/** The same, on the way back. */
export interface Answer extends Pick<Order, "states"> {
  readonly reports: readonly GenerationReport[];
}
