// Starts a command so that neither it nor anything that it starts can outlive this thread.
import { type ChildProcessWithoutNullStreams, execFile, spawn } from "node:child_process";

/**
 * A second shell runs beside the command and waits on a pipe that is never written to. However this process ends, even
 * by SIGKILL, the system closes the pipe, and the second shell then kills its whole process group. The command is
 * passed as an argument, never pasted into this script.
 */
const GUARD = '(read _ <&3; kill -9 0) >/dev/null 2>&1 & exec /bin/sh -c "$1" 3<&-';

export type Child = ChildProcessWithoutNullStreams;

/** The command gets its own process group, so it survives Ctrl-C and can still measure the levels to deliver. */
export function spawnGuarded(command: string, cwd?: string): Child {
  if (process.platform === "win32") return spawn(command, { cwd, shell: true, windowsHide: true });
  const stdio = ["pipe", "pipe", "pipe", "pipe"] as const;
  return spawn("/bin/sh", ["-c", GUARD, "sh", command], { cwd, detached: true, stdio: [...stdio] });
}

export function killGuarded(child: Child): void {
  if (process.platform !== "win32") child.stdio[3]?.destroy();
  else if (child.exitCode === null) execFile("taskkill", ["/pid", String(child.pid), "/t", "/f"], () => {});
}
