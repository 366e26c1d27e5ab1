import { existsSync } from "node:fs";
import type { Socket } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { quote } from "@evolevel/contract/helpers";
import { timerDelay } from "../../common/timer-delay.js";
import { type Child, killGuarded, spawnGuarded } from "./spawn.js";

const LONGEST_LINE = 2 ** 20;

/** How much of the program's error output is shown. */
const TAIL_CHARACTERS = 2000;
const TAIL_LINES = 12;

/** How long the program may take to exit after its input is closed. */
const GRACE_MILLISECONDS = 1000;

/** What a shell's exit code says about a command that never started. 9009 is cmd's. */
const NOT_STARTED: Readonly<Record<number, string>> = {
  126: "it is not a program that may be run",
  127: "it was not found",
  9009: "it was not found",
};

/** A long-lived process that answers each line with a line. After any error, call `stop`. */
export class Program {
  readonly #child: Child;
  readonly #closed: Promise<void>;
  #output = "";
  #errorOutput = "";
  /** Why the program can no longer answer. */
  #fault?: string;
  #wake?: () => void;

  constructor(command: string, folder?: string) {
    const child = spawnGuarded(command, folder);
    this.#child = child;
    child.stdout.setEncoding("utf8").on("data", (text: string) => {
      if (this.#output.length <= LONGEST_LINE) this.#output += text;
      this.#wake?.();
    });
    child.stderr.setEncoding("utf8").on("data", (text: string) => {
      this.#errorOutput = (this.#errorOutput + text).slice(-TAIL_CHARACTERS);
    });
    // Ignore a broken pipe, because the program's exit gives a better message.
    child.stdin.on("error", () => {});
    child.on("error", ({ message }) => {
      const isLost = folder !== undefined && !existsSync(folder);
      this.#fault ??= isLost ? `there is no folder ${folder} to run it in` : `it cannot start: ${message}`;
    });
    // Processes that the program started may hold its pipes open.
    child.on("exit", () => killGuarded(child));
    this.#closed = new Promise((resolve) => {
      child.on("close", (code, signal) => {
        this.#fault ??=
          NOT_STARTED[code ?? 0] ?? `it ended with ${signal ?? `exit code ${code}`} before it had answered`;
        this.#wake?.();
        resolve();
      });
    });
    // The program must not keep Node running. While `ask` waits, its timer does that.
    for (const handle of [child, ...child.stdio]) (handle as Socket | null)?.unref();
  }

  /** The last lines of the error output, each preceded by a line break, or "" if there are none. */
  get errorOutput(): string {
    const lines = this.#errorOutput.split(/\r?\n/).filter((line) => line.trim() !== "");
    return lines
      .slice(-TAIL_LINES)
      .map((line) => `\n  ${line}`)
      .join("");
  }

  /** Sends a line and returns the answer. Rejects unless there is exactly one. Messages call the program "it". */
  async ask(line: string, seconds: number): Promise<string> {
    this.#refuseStrayOutput();
    this.#child.stdin.write(line);
    if (!(await this.#waitForLine(seconds))) throw new Error(await this.#whySilent(seconds));
    const end = this.#output.indexOf("\n");
    const answer = this.#output.slice(0, end);
    this.#output = this.#output.slice(end + 1);
    return answer;
  }

  /** A second line for one level would be mistaken for the next level's answer. */
  #refuseStrayOutput(): void {
    const stray = this.#output.trim();
    if (stray !== "")
      throw new Error(`it also wrote ${quote(stray)}, but must write just one line for each level.`);
  }

  #hasLine(): boolean {
    this.#output = this.#output.trimStart();
    return this.#output.includes("\n");
  }

  #waitForLine(seconds: number): Promise<boolean> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, timerDelay(seconds), false);
      this.#wake = () => {
        const hasLine = this.#hasLine();
        if (!hasLine && !this.#fault && this.#output.length <= LONGEST_LINE) return;
        clearTimeout(timer);
        resolve(hasLine);
      };
      this.#wake();
    });
  }

  /** Explains a missing answer. A program that only fails to flush will answer when its input is closed. */
  async #whySilent(seconds: number): Promise<string> {
    if (this.#fault) return `${this.#fault}.`;
    if (this.#output.length > LONGEST_LINE) return `it wrote a line of over ${LONGEST_LINE} characters.`;
    const silence = `it gave no answer within ${seconds} s`;
    if (this.#output !== "") return `${silence}: it wrote ${quote(this.#output)}, but no line end.`;
    await this.stop();
    return this.#output === ""
      ? `${silence}; raise hangSeconds if it needs longer.`
      : `${silence}, but did once its input ended; it must flush each line, as with print(..., flush=True), or if it does, needs a higher hangSeconds.`;
  }

  /** Closes the program's input, waits a moment, and kills any process that is left. */
  async stop(): Promise<void> {
    this.#child.stdin.end();
    await this.#untilClosed();
    killGuarded(this.#child);
    await this.#untilClosed();
  }

  async #untilClosed(): Promise<void> {
    const done = new AbortController();
    await Promise.race([this.#closed, sleep(GRACE_MILLISECONDS, undefined, done)]);
    done.abort();
  }
}
