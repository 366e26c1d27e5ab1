import { threadExecutor } from "@evolevel/core";

globalThis.sharedExecutors ??= new Map();
const { sharedExecutors } = globalThis;

/** Threads are slow to start and to warm up, so they serve every file that this process tests, and end with it. */
export function threads(workers) {
  if (!sharedExecutors.has(workers)) sharedExecutors.set(workers, threadExecutor(workers));
  return sharedExecutors.get(workers);
}
