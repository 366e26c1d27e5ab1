import { INTERRUPTED } from "./exit-codes.js";
import { whenNpmEnds } from "./npm-script.js";

/** A terminal signals both npm and this process, and npm passes its signal on, so one Ctrl-C can arrive twice. */
const ECHO_MILLISECONDS = 50;

/** Aborts at the first Ctrl-C or SIGTERM, so that the work can be saved. The second exits at once. */
export function abortOnInterrupt(): AbortSignal {
  const controller = new AbortController();
  let firstAt = 0;
  const interrupt = (): void => {
    if (!controller.signal.aborted) firstAt = performance.now();
    else if (performance.now() - firstAt > ECHO_MILLISECONDS) process.exit(INTERRUPTED);
    controller.abort();
  };
  process.on("SIGINT", interrupt).on("SIGTERM", interrupt);
  // The signal that ended npm may have reached us too, and must not count twice.
  whenNpmEnds(() => controller.signal.aborted || interrupt());
  return controller.signal;
}
