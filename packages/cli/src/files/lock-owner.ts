// Whether the process that wrote a lock still runs. Its id alone does not say, since the system gives ids out again.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";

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
  try {
    return process.platform === "linux" ? readFileSync(`/proc/${path}`, "utf8") : undefined;
  } catch {
    return undefined;
  }
}

/** On Linux, the boot and the clock tick at which a process began. Setting the clock changes neither. */
function birthOf(pid: number): string | undefined {
  const stat = readProc(`${pid}/stat`);
  // The name before these fields may hold spaces and brackets.
  const tick = stat?.slice(stat.lastIndexOf(")") + 2).split(" ")[19];
  return tick && `${readProc("sys/kernel/random/boot_id")?.trim()} ${tick}`;
}

/** Elsewhere, the time at which a process began, or NaN if that cannot be learnt. */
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
  try {
    const env = { ...process.env, LC_ALL: "C", TZ: "UTC" };
    const time = execFileSync(command, args, {
      env,
      encoding: "utf8",
      stdio: "pipe",
      timeout: 10_000,
    }).trim();
    return time ? Date.parse(isWindows ? time : `${time} UTC`) : Number.NaN;
  } catch {
    return Number.NaN;
  }
}

/** What a lock holds, to tell this process from a later one with its id. */
export function ownMark(): string {
  return birthOf(process.pid) ?? String(Date.now());
}

/** In doubt, it does. The mark is empty in a lock of an older release, or one that is just being written. */
export function isRunning(pid: number, mark: string): boolean {
  if (!hasId(pid)) return false;
  // On Linux a thread answers to its id as a process does, and so does a dead process that nobody has collected.
  const status = readProc(`${pid}/status`) ?? "";
  const [, owner = pid] = /^Tgid:\s*(\d+)/m.exec(status) ?? [];
  if (Number(owner) !== pid || /^State:\s*Z/m.test(status)) return false;
  if (mark === "") return true;
  if (/^\d+$/.test(mark)) return !(startTimeOf(pid) > Number(mark) + SLACK_MILLISECONDS);
  return (birthOf(pid) ?? mark) === mark;
}
