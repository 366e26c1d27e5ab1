// The main thread's part in an epoch: it starts a task on each thread, and polls for their records.
import type { OnRecord } from "../../run/epoch.js";
import { Crash, UnsafePopulation } from "../../run/faults.js";
import { closeQueue, endAfterGeneration } from "./queue-memory.js";
import { RecordLog } from "./record-log.js";
import type { LeadTask, Task } from "./tasks.js";

/** Often enough for a progress bar. Waking up for each record would take a core from the workers. */
const POLL_MILLISECONDS = 100;

interface Hooks {
  readonly runTask: (task: Task) => Promise<unknown>;
  readonly onRecord: OnRecord;
  readonly onPoll: () => void;
}

/**
 * Runs an epoch, and returns the milliseconds that were spent in parallel work. The promise settles only when all
 * records have been passed on and every thread has left, so that no thread still writes to the population.
 */
export async function runOnThreads(lead: LeadTask, { runTask, onRecord, onPoll }: Hooks): Promise<number> {
  const { config, epoch, queue } = lead;
  const log = new RecordLog(queue.log).clear();
  function takeRecords(): void {
    for (const record of log.takeNew()) if (!onRecord(record)) endAfterGeneration(queue);
  }
  const faults: unknown[] = [];
  const run = (task: Task): Promise<unknown> =>
    runTask(task).catch((error: unknown) => {
      faults.push(error);
      closeQueue(queue);
    });

  onPoll();
  const timer = setInterval(() => {
    takeRecords();
    onPoll();
  }, POLL_MILLISECONDS);
  const [sharedMilliseconds] = await Promise.all(
    Array.from({ length: queue.threads }, (_, rank) =>
      run(rank === 0 ? lead : { kind: "help", config, memory: epoch.memory, queue, rank }),
    ),
  );
  clearInterval(timer);
  takeRecords();
  if (faults.length > 0)
    throw (
      faults.find((fault) => fault instanceof UnsafePopulation) ??
      faults.find((fault) => !(fault instanceof Crash)) ??
      faults[0]
    );
  return sharedMilliseconds as number;
}
