import { messageOf } from "@evolevel/contract/helpers";
import type { Executor } from "../../run/executor.js";
import { createInlineExecutor, type Programs } from "../../run/inline-executor.js";
import { Program } from "./program.js";
import { formatRequest, parseAnswer } from "./protocol.js";

/** Manages one thread's outside meters. A program starts on first use, and serves every run with the same command. */
export function meterPrograms(): Programs {
  const programs = new Map<string, Program>();
  return {
    async ask(meter, level) {
      const { command, folder, hangSeconds } = meter;
      const key = `${folder}\0${command}`;
      const program = programs.get(key) ?? new Program(command, folder);
      programs.set(key, program);
      try {
        return parseAnswer(meter, await program.ask(formatRequest(meter, level), hangSeconds));
      } catch (cause) {
        programs.delete(key);
        await program.stop();
        const { errorOutput } = program;
        const ending = errorOutput && `\nIts error output ends with:${errorOutput}`;
        throw new Error(messageOf(cause) + ending, { cause });
      }
    },
    async close() {
      const all = [...programs.values()];
      programs.clear();
      await Promise.all(all.map((program) => program.stop()));
    },
  };
}

/**
 * Runs everything on the calling thread, so a debugger reaches any plug-in on one stack. It lets timers and signals
 * run between generations, but cannot interrupt a call, so `hangSeconds` applies only to an outside meter.
 */
export function inlineExecutor(): Executor {
  return createInlineExecutor(meterPrograms());
}
