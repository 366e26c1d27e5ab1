import { type Answer, CALL_MILLISECONDS } from "./protocol.js";

/** In calls without an answer. Counting calls, not the clock, means that a pause of ours is not held against anyone. */
const GONE_AFTER = 6;
const MENTION_AFTER = 4;

/** Who is serving a run, by their answers to its calls. */
export class Roster {
  readonly #silentCalls = new Map<string, number>();
  readonly #refusals = new Set<string>();
  readonly #notify: (message: string) => void;
  readonly #place: string;
  #callsUnserved = 0;

  constructor(place: string, notify: (message: string) => void) {
    this.#place = place;
    this.#notify = notify;
  }

  get size(): number {
    return this.#silentCalls.size;
  }

  get secondsUnserved(): number {
    return (this.#callsUnserved * CALL_MILLISECONDS) / 1000;
  }

  hear({ type, worker, reason }: Partial<Answer>): void {
    if (!worker) return;
    if (type === "left") this.#silentCalls.delete(worker);
    if (type === "serving") {
      if (!this.#silentCalls.has(worker)) this.#notify(`The worker ${worker} has joined.`);
      this.#silentCalls.set(worker, 0);
      this.#callsUnserved = 0;
    }
    const refusal = `The worker ${worker} has other plug-in versions: ${reason}.`;
    if (type === "refusing" && !this.#refusals.has(refusal)) {
      this.#refusals.add(refusal);
      this.#notify(refusal);
    }
  }

  countCall(isConnected: boolean): void {
    for (const [worker, calls] of this.#silentCalls) {
      this.#silentCalls.set(worker, calls + 1);
      if (calls < GONE_AFTER) continue;
      this.#silentCalls.delete(worker);
      if (isConnected) this.#notify(`The worker ${worker} has gone; its islands will be bred again.`);
    }
    if (this.size === 0 && ++this.#callsUnserved === MENTION_AFTER)
      this.#notify(`Waiting: ${this.trouble(isConnected)}`);
  }

  /** Why nothing is being done. */
  trouble(isConnected: boolean): string {
    if (!isConnected) return `the connection to ${this.#place} is lost.`;
    const who = this.#refusals.size > 0 ? "no worker with this run's plug-in versions" : "no worker";
    return `${who} is serving ${this.#place}; start one with "evolevel worker --redis URL".`;
  }
}
