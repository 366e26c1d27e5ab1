import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { InputError } from "@evolevel/core";
import { orUndefined } from "../or-undefined.js";
import { writing } from "./file-error.js";
import { isRunning, ownMark } from "./lock-owner.js";

const LOCK = /^\.lock-(\d+)-(.*)$/;

const held = new Set<string>();
process.once("exit", unlockFolders);

export function unlockFolders(): void {
  for (const lock of held) rmSync(lock, { force: true });
  held.clear();
}

export function isLockFile(name: string): boolean {
  return LOCK.test(name);
}

/**
 * Locks a folder until the returned function is called or this process exits. Each process writes its own lock file and
 * then looks for others, so if two start together at least one backs off. The file's name holds the process id, so a
 * killed owner is noticed at once; a lock that expired by age would keep a resume waiting.
 */
export function lockFolder(folder: string): () => void {
  const host = encodeURIComponent(hostname());
  const own = `.lock-${process.pid}-${host}`;
  const path = join(folder, own);
  writing(folder, () => {
    mkdirSync(folder, { recursive: true });
    writeFileSync(path, ownMark());
  });
  held.add(path);
  for (const name of readdirSync(folder).filter((other) => other !== own && isLockFile(other))) {
    const [, pid, itsHost] = LOCK.exec(name) ?? [];
    const lock = join(folder, name);
    if (itsHost !== host || isRunning(Number(pid), orUndefined(() => readFileSync(lock, "utf8")) ?? "")) {
      throw new InputError(
        `${folder} is in use by process ${pid} on ${itsHost}; if that has ended, delete ${lock}.`,
      );
    }
    rmSync(lock, { force: true });
  }
  return () => {
    held.delete(path);
    rmSync(path, { force: true });
  };
}
