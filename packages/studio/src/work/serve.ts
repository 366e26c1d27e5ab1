import type { Registry } from "@evolevel/core/browser";
import type { Project } from "../project/project.js";
import { JOBS, type JobName, type Reply, type Request } from "./jobs.js";
import { loadRegistry } from "./load-registry.js";

const ALIVE_MILLISECONDS = 1000;

const reply = (message: Reply): void => postMessage(message);

async function perform(
  job: JobName,
  registry: Promise<Registry>,
  project: Project,
  signal: AbortSignal,
): Promise<void> {
  reply({ type: "alive" });
  const timer = setInterval(reply, ALIVE_MILLISECONDS, { type: "alive" });
  try {
    for await (const report of JOBS[job](await registry, project, signal)) reply({ type: "report", report });
    reply({ type: "done" });
  } catch (error) {
    reply({ type: "fault", message: error instanceof Error ? error.message : String(error) });
  } finally {
    clearInterval(timer);
  }
}

/** Makes this worker do the page's jobs. */
export function serve(): void {
  let registry: Promise<Registry>;
  let currentJob: AbortController | undefined;
  addEventListener("message", ({ data }: MessageEvent<Request>) => {
    if ("plugins" in data) registry = loadRegistry(data.plugins);
    else if ("cancel" in data) currentJob?.abort();
    else {
      currentJob = new AbortController();
      void perform(data.job, registry, data.project, currentJob.signal);
    }
  });
}
