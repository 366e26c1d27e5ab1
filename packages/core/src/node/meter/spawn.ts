// Starts a command so that neither it nor anything that it starts can outlive this thread.
import { type ChildProcessWithoutNullStreams, execFile, spawn } from "node:child_process";

/**
 * Beside the command, a second shell waits on a pipe that nobody writes to. The system closes our end however we
 * end, even by SIGKILL, and that shell then kills its whole process group. The command is an argument, never script.
 */
const GUARD = '(read _ <&3; kill -9 0) >/dev/null 2>&1 & exec /bin/sh -c "$1" 3<&-';

export type Child = ChildProcessWithoutNullStreams;

/** In a group of its own, it does not get a terminal's Ctrl-C, after which a run still measures what it delivers. */
export function spawnGuarded(command: string, cwd?: string): Child {
  if (process.platform === "win32") return spawn(command, { cwd, shell: true, windowsHide: true });
  const stdio = ["pipe", "pipe", "pipe", "pipe"] as const;
  return spawn("/bin/sh", ["-c", GUARD, "sh", command], { cwd, detached: true, stdio: [...stdio] });
}

export function killGuarded(child: Child): void {
  if (process.platform !== "win32") child.stdio[3]?.destroy();
  else if (child.exitCode === null) execFile("taskkill", ["/pid", String(child.pid), "/t", "/f"], () => {});
}
