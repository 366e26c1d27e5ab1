/** Lets a run take one call at a time, and no calls after it has ended. */
export class CallGuard {
  /** Whether the last call threw. */
  hasFailed = false;
  #pending?: Promise<unknown>;
  #endedBy?: Error;
  readonly #controller = new AbortController();
  readonly #stopFollowing: (() => void)[];

  /** Until `end` is called, aborting any of `signals` also aborts the guard's own `signal`. */
  constructor(signals: readonly AbortSignal[]) {
    this.#stopFollowing = signals.map((signal) => {
      const follow = (): void => this.#controller.abort(signal.reason);
      if (signal.aborted) follow();
      signal.addEventListener("abort", follow);
      return () => signal.removeEventListener("abort", follow);
    });
  }

  /** Tells the current call to stop. */
  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  refuseIfBusy(): void {
    if (this.#pending) throw new Error("The run is busy; await its last call.");
  }

  /** Throws at once if another call is in progress, or the run has ended. */
  run<Result>(work: () => Promise<Result>): Promise<Result> {
    if (this.#endedBy) throw this.#endedBy;
    this.refuseIfBusy();
    const result = this.#runPending(work);
    this.#pending = result;
    return result;
  }

  async #runPending<Result>(work: () => Promise<Result>): Promise<Result> {
    try {
      this.hasFailed = true;
      const result = await work();
      this.hasFailed = false;
      return result;
    } finally {
      this.#pending = undefined;
    }
  }

  /** Stops the current call, and resolves when that call is over. Later calls throw `reason`. */
  async end(reason: Error = new Error("The run has ended.")): Promise<void> {
    this.#endedBy ??= reason;
    this.#controller.abort(reason);
    for (const stop of this.#stopFollowing) stop();
    await this.#pending?.catch(() => {});
  }
}
