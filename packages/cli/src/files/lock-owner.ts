// Tells whether the process that wrote a lock is still running. Its id is not enough, since the system reuses ids.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { orUndefined } from "../or-undefined.js";

/** `ps` gives whole seconds. */
const SLACK_MILLISECONDS = 2000;

function hasId(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

function readProc(path: string): string | undefined {
  return process.platform === "linux" ? orUndefined(() => readFileSync(`/proc/${path}`, "utf8")) : undefined;
}

/** On Linux, the boot id and the clock tick at which a process started. Setting the clock changes neither. */
function startIdOf(pid: number): string | undefined {
  const stat = readProc(`${pid}/stat`);
  // The process name before these fields may hold spaces and brackets.
  const tick = stat?.slice(stat.lastIndexOf(")") + 2).split(" ")[19];
  return tick && `${readProc("sys/kernel/random/boot_id")?.trim()} ${tick}`;
}

/** On other systems, the time at which a process started, or NaN if that is unknown. */
function startTimeOf(pid: number): number {
  const isWindows = process.platform === "win32";
  const [command, ...args] = isWindows
    ? [
        "powershell.exe",
        "-NoProfile",
        "-Command",
        `(Get-Process -Id ${pid}).StartTime.ToUniversalTime().ToString('o')`,
      ]
    : ["ps", "-o", "lstart=", "-p", String(pid)];
  const env = { ...process.env, LC_ALL: "C", TZ: "UTC" };
  const options = { env, encoding: "utf8", stdio: "pipe", timeout: 10_000 } as const;
  const time = orUndefined(() => execFileSync(command, args, options).trim());
  return time ? Date.parse(isWindows ? time : `${time} UTC`) : Number.NaN;
}

/** The content of a lock file. It tells this process from a later process with the same id. */
export function ownMark(): string {
  return startIdOf(process.pid) ?? String(Date.now());
}

/** Returns true if in doubt. `mark` is empty if the lock is from an older release or is still being written. */
export function isRunning(pid: number, mark: string): boolean {
  if (!hasId(pid)) return false;
  // On Linux, the id may also belong to a thread or to a zombie process, and neither owns a lock.
  const status = readProc(`${pid}/status`) ?? "";
  const [, owner = pid] = /^Tgid:\s*(\d+)/m.exec(status) ?? [];
  if (Number(owner) !== pid || /^State:\s*Z/m.test(status)) return false;
  if (mark === "") return true;
  if (/^\d+$/.test(mark)) return !(startTimeOf(pid) > Number(mark) + SLACK_MILLISECONDS);
  return (startIdOf(pid) ?? mark) === mark;
}
