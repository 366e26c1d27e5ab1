import type { Registry } from "@evolevel/core/browser";
import { JOBS, type Reply, type Request } from "./jobs.js";
import { loadRegistry } from "./load-registry.js";

const ALIVE_MILLISECONDS = 1000;

const reply = (message: Reply): void => postMessage(message);

/** Makes this worker do the page's jobs. */
export function serve(): void {
  let registry: Promise<Registry>;
  addEventListener("message", async ({ data }: MessageEvent<Request>) => {
    if ("plugins" in data) {
      registry = loadRegistry(data.plugins);
      return;
    }
    reply({ type: "alive" });
    const timer = setInterval(reply, ALIVE_MILLISECONDS, { type: "alive" });
    try {
      for await (const report of JOBS[data.job](await registry, data.project))
        reply({ type: "report", report });
      reply({ type: "done" });
    } catch (error) {
      reply({ type: "fault", message: error instanceof Error ? error.message : String(error) });
    } finally {
      clearInterval(timer);
    }
  });
}
