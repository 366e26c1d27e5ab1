import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { scratchFolder } from "../../../test/support/scratch-folder.js";
import { lockFolder, unlockFolders } from "../src/files/folder-lock.js";
import { isRunning, ownMark } from "../src/files/lock-owner.js";

const onLinux = test.runIf(process.platform === "linux");
const lockOf = (pid) => `.lock-${pid}-${encodeURIComponent(hostname())}`;

afterEach(() => {
  unlockFolders();
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

function lockedBy(pid, mark) {
  const folder = scratchFolder();
  writeFileSync(join(folder, lockOf(pid)), mark);
  return folder;
}

onLinux("a lock is stale if its id is now a thread's, or another process's", () => {
  const thread = readdirSync("/proc/self/task").find((id) => Number(id) !== process.pid);
  expect(process.kill(Number(thread), 0)).toBe(true);
  for (const folder of [lockedBy(thread, ""), lockedBy(process.ppid, "another-boot 1")]) {
    lockFolder(folder);
    expect(readdirSync(folder)).toEqual([lockOf(process.pid)]);
    expect(readFileSync(join(folder, lockOf(process.pid)), "utf8")).toBe(ownMark());
  }
});

test("a running process keeps its lock, also one of an older release, which is empty", () => {
  expect(isRunning(process.pid, ownMark())).toBe(true);
  expect(() => lockFolder(lockedBy(process.ppid, ""))).toThrow(`in use by process ${process.ppid}`);
});

onLinux.each([
  ["darwin", "ps", "Tue Mar  3 10:00:00 2026"],
  ["win32", "powershell.exe", "2026-03-03T10:00:00.0000000Z"],
])("on %s, a process that began after the lock is not its owner", (platform, program, answer) => {
  const folder = scratchFolder();
  vi.stubEnv("PATH", folder);
  vi.spyOn(process, "platform", "get").mockReturnValue(platform);
  const [before, after] = [9, 11].map((hour) => String(Date.UTC(2026, 2, 3, hour)));
  expect(isRunning(process.pid, before), "when the system gives no answer").toBe(true);
  writeFileSync(join(folder, program), `#!/bin/sh\necho "${answer}"`, { mode: 0o755 });
  expect([before, after].map((mark) => isRunning(process.pid, mark))).toEqual([false, true]);
});
