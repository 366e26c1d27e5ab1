import type { Project } from "../project/project.js";
import type { JobName, Reply, ReportOf, Request } from "./jobs.js";

/** A worker that has not acknowledged a job in this time is treated as crashed. */
const MILLISECONDS_TO_ANSWER = 10_000;

/** A cancelled job gets this long to end before its worker is replaced. A new worker takes about as long to start. */
const PATIENCE_MILLISECONDS = 700;

const LONGEST_TIMER = 2 ** 31 - 1;

/** The code that every worker loads. */
export interface Sources {
  /** The URL of the studio's script. */
  readonly script: string;
  readonly plugins: string;
}

export interface Listener<Report> {
  onReport(report: Report): void;
  /** Receives an error message if the job failed. */
  onEnd(fault?: string): void;
}

interface Job<Report> {
  readonly project: Project;
  readonly listener: Listener<Report>;
  readonly isRetry?: boolean;
}

/** One worker that does one kind of job. Only the latest job matters, so a new job cancels the previous one. */
export class JobRunner<Name extends JobName> {
  readonly #sources: Sources;
  readonly #name: Name;
  readonly #onCrash: (message: string) => void;
  #worker: Worker;
  #isBusy = false;
  /** The latest job, and whether it has been sent to the worker. */
  #job?: Job<ReportOf<Name>>;
  #isSent = false;
  #timer?: ReturnType<typeof setTimeout>;

  /** @param onCrash Receives a message if the worker crashes. The worker is replaced, and its job is retried once. */
  constructor(sources: Sources, name: Name, onCrash: (message: string) => void) {
    this.#onCrash = onCrash;
    this.#sources = sources;
    this.#name = name;
    this.#worker = this.#startWorker();
  }

  run(project: Project, listener: Listener<ReportOf<Name>>): void {
    this.cancel();
    this.#job = { project, listener };
    this.#sendIfIdle();
  }

  cancel(): void {
    if (this.#isSent) {
      this.#worker.postMessage({ cancel: true } satisfies Request);
      this.#after(PATIENCE_MILLISECONDS, () => this.#replaceWorker());
    }
    this.#job = undefined;
    this.#isSent = false;
  }

  #startWorker(): Worker {
    const worker = new Worker(this.#sources.script, { name: this.#name });
    worker.onmessage = ({ data }: MessageEvent<Reply>) => this.#onReply(data);
    worker.onerror = (event) => {
      event.preventDefault();
      this.#recover(`crashed (${event.message ?? "it could not start"})`);
    };
    worker.postMessage({ plugins: this.#sources.plugins } satisfies Request);
    return worker;
  }

  #replaceWorker(): void {
    this.#worker.onmessage = null;
    this.#worker.terminate();
    this.#worker = this.#startWorker();
    this.#becomeIdle();
  }

  #becomeIdle(): void {
    clearTimeout(this.#timer);
    this.#isBusy = false;
    this.#isSent = false;
    this.#sendIfIdle();
  }

  #sendIfIdle(): void {
    if (this.#isBusy || !this.#job) return;
    this.#isBusy = true;
    this.#isSent = true;
    this.#worker.postMessage({ job: this.#name, project: this.#job.project } satisfies Request);
    this.#after(MILLISECONDS_TO_ANSWER, () => this.#recover("crashed"));
  }

  #onReply(reply: Reply): void {
    const job = this.#isSent ? this.#job : undefined;
    if (reply.type === "done" || reply.type === "fault") {
      if (job) this.#job = undefined;
      this.#becomeIdle();
      job?.listener.onEnd(reply.type === "fault" ? reply.message : undefined);
    } else if (job) {
      const { hangSeconds } = job.project.config;
      this.#after(1000 * hangSeconds, () => this.#recover(`gave no sign of life for ${hangSeconds} s`));
      if (reply.type === "report") job.listener.onReport(reply.report as ReportOf<Name>);
    }
  }

  #recover(what: string): void {
    const job = this.#job;
    this.#onCrash(`A worker ${what}. Your work is safe, and the studio goes on.`);
    // With no job, wait for the next one. Otherwise a worker that cannot start would be restarted for ever.
    if (!job) return;
    this.#job = job.isRetry ? undefined : { ...job, isRetry: true };
    this.#replaceWorker();
    if (job.isRetry) job.listener.onEnd(`Its worker ${what} twice.`);
  }

  #after(milliseconds: number, act: () => void): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(act, Math.min(milliseconds, LONGEST_TIMER));
  }
}
