import { HEARTBEAT_MILLISECONDS, type Reply } from "./protocol.js";

// Time is counted in heartbeats and not by the clock, so that a pause of this process is not taken for silence.
const MOST_MISSED_HEARTBEATS = 6;
const HEARTBEATS_BEFORE_WARNING = 4;

/** Tracks the workers that serve a run by their replies, and tells the user when a worker joins or is lost. */
export class Members {
  /** Keyed by the worker's name. */
  readonly #missedHeartbeats = new Map<string, number>();
  readonly #refusals = new Set<string>();
  readonly #notify: (message: string) => void;
  readonly #serverName: string;
  #heartbeatsUnserved = 0;

  constructor(serverName: string, notify: (message: string) => void) {
    this.#serverName = serverName;
    this.#notify = notify;
  }

  get size(): number {
    return this.#missedHeartbeats.size;
  }

  /** How long the run has had no worker. */
  get secondsUnserved(): number {
    return (this.#heartbeatsUnserved * HEARTBEAT_MILLISECONDS) / 1000;
  }

  onReply({ type, worker, reason }: Partial<Reply>): void {
    if (!worker) return;
    if (type === "left") this.#missedHeartbeats.delete(worker);
    if (type === "serving") {
      if (!this.#missedHeartbeats.has(worker)) this.#notify(`The worker ${worker} has joined.`);
      this.#missedHeartbeats.set(worker, 0);
      this.#heartbeatsUnserved = 0;
    }
    const refusal = `The worker ${worker} has other plug-in versions: ${reason}.`;
    if (type === "refusing" && !this.#refusals.has(refusal)) {
      this.#refusals.add(refusal);
      this.#notify(refusal);
    }
  }

  /** Drops the workers that have stopped replying. */
  onHeartbeat(isConnected: boolean): void {
    for (const [worker, missed] of this.#missedHeartbeats) {
      this.#missedHeartbeats.set(worker, missed + 1);
      if (missed < MOST_MISSED_HEARTBEATS) continue;
      this.#missedHeartbeats.delete(worker);
      if (isConnected) this.#notify(`The worker ${worker} has gone; its islands will be bred again.`);
    }
    if (this.size === 0 && ++this.#heartbeatsUnserved === HEARTBEATS_BEFORE_WARNING)
      this.#notify(`Waiting: ${this.whyUnserved(isConnected)}`);
  }

  whyUnserved(isConnected: boolean): string {
    if (!isConnected) return `the connection to ${this.#serverName} is lost.`;
    const who = this.#refusals.size > 0 ? "no worker with this run's plug-in versions" : "no worker";
    return `${who} is serving ${this.#serverName}; start one with "evolevel worker --redis URL".`;
  }
}
