// Loaded before the command line: at its exit, prints the CPU seconds of its main thread. It needs Linux.
import { readFileSync } from "node:fs";
import { isMainThread } from "node:worker_threads";

if (isMainThread) {
  process.on("exit", () =>
    console.error(
      `main thread ${Number(readFileSync("/proc/thread-self/schedstat", "utf8").split(" ")[0]) / 1e9}`,
    ),
  );
}
