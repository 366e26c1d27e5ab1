// The command line without a child process, which costs half a second before it does any work.
import { inlineExecutor } from "@evolevel/core";
import { threads } from "../../core/test/shared-threads.js";
import { lendExecutors, main } from "../dist/main.js";

lendExecutors((workers) => (workers === undefined ? inlineExecutor() : threads(workers)));

async function capture(cwd, words) {
  const output = { stdout: "", stderr: "" };
  const home = process.cwd();
  process.chdir(cwd);
  const listeners = ["SIGINT", "SIGTERM"].map((signal) => [signal, process.listeners(signal)]);
  const writes = Object.keys(output).map((name) => [name, process[name].write]);
  for (const [name] of writes) {
    process[name].write = (text) => {
      output[name] += text;
      return true;
    };
  }
  try {
    await main(words);
    return { code: process.exitCode ?? 0, ...output, json: () => JSON.parse(output.stdout) };
  } finally {
    process.exitCode = undefined;
    process.chdir(home);
    for (const [name, write] of writes) process[name].write = write;
    for (const [signal, before] of listeners)
      for (const listener of process.listeners(signal))
        if (!before.includes(listener)) process.off(signal, listener);
  }
}

let last = Promise.resolve();

/**
 * Like `evolevel`, but in this process. A run or a referee is inline unless it has `--workers`. A plug-in's module is loaded
 * only once. Calls take turns, since they share the working folder and the output.
 */
export function call(cwd, args) {
  const turn = () => capture(cwd, Array.isArray(args) ? args : args.split(" "));
  last = last.then(turn, turn);
  return last;
}
