import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { inScratchFolder } from "./support.js";

const ROOT = fileURLToPath(new URL("..", import.meta.url));

export interface Timing {
  /** By the wall clock, from starting Node until it has exited. */
  readonly seconds: number;
  readonly evaluations: number;
  /** Of CPU time, if it was asked for. */
  readonly mainThreadSeconds: number;
}

/** Times `evolevel run` as a user meets it. `clone` is a built checkout, by default this one. */
export function timeRun(args: string, { clone = ROOT, hasClock = false } = {}): Promise<Timing> {
  return inScratchFolder(async (cwd) => {
    const clock = hasClock ? ["--import", new URL("main-thread-clock.js", import.meta.url).href] : [];
    const command = [
      ...clock,
      join(clone, "packages", "cli", "bin", "evolevel.js"),
      "run",
      ...args.split(" "),
      "--json",
    ];
    const started = performance.now();
    const { status, stdout, stderr } = spawnSync(process.execPath, command, { cwd, encoding: "utf8" });
    const seconds = (performance.now() - started) / 1000;
    if (status !== 0) throw new Error(`evolevel run ${args} failed: ${stderr}`);
    const mainThreadSeconds = Number(/^main thread (\S+)/m.exec(stderr)?.[1]);
    return { seconds, evaluations: JSON.parse(stdout).evaluations, mainThreadSeconds };
  });
}
