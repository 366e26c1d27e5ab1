import { setMaxListeners } from "node:events";
import { type Epoch, now, type OnRecord } from "../../run/epoch.js";
import type { Executor } from "../../run/executor.js";
import { isMigrationDue } from "../../run/migration.js";
import { advanceProgress } from "../../run/progress.js";
import { nextMeeting } from "../../run/stop.js";
import { Population, survivorsOf } from "../../search/population.js";
import { mergeStatistics } from "../../search/statistics.js";
import type { Parts } from "../../setup/parts/parts.js";
import { readMessage, writeMessage } from "../storage/message.js";
import type { Answer, Order, Remote } from "./orders.js";

/** Breeds each island on another machine until the islands next meet. Migration and delivery stay with `local`. */
export function remoteExecutor(local: Executor, remote: Remote): Executor {
  async function runEpoch(
    parts: Parts,
    epoch: Epoch,
    onRecord: OnRecord,
    signal?: AbortSignal,
  ): Promise<void> {
    const { islands } = new Population(parts, epoch.memory, epoch.status);
    // Paths stay here: a worker loads only its own plug-ins.
    const { plugins: _plugins, meterFolder: _meterFolder, ...config } = parts.config;
    const from = epoch.progress.generation;
    const to = Math.min(epoch.lastGeneration, nextMeeting(config, from));
    if (signal) setMaxListeners(0, signal);
    const answers = await Promise.all(
      islands.map(async (island, place) => {
        const states = epoch.status.states.slice(place, place + 1);
        const order: Order = { config, island: island.number, from, to, states };
        const answer = readMessage<Answer>(await remote(writeMessage(order, survivorsOf(island)), signal));
        return { ...answer.header, unpack: answer.fitTo(survivorsOf(island)) };
      }),
    );

    // All answers have arrived and been checked, so the islands change together or not at all.
    for (const { unpack } of answers) unpack();
    const status = { ...epoch.status, states: answers.flatMap(({ states }) => states) };
    for (let { progress } = epoch; progress.generation < to; ) {
      const reports = answers.map((answer) => answer.reports[progress.generation - from]);
      const evaluations = reports.reduce((sum, own) => sum + own.evaluations, 0);
      const report = { ...mergeStatistics(reports), evaluations };
      progress = advanceProgress(progress, report, progress.generation + 1);
      onRecord({
        report,
        status,
        progress,
        time: now(),
        isMigrationDue: isMigrationDue(config, progress.generation),
      });
    }
  }

  return {
    workers: local.workers,
    runEpoch,
    call: local.call.bind(local),
    solve: local.solve.bind(local),
    playtest: local.playtest.bind(local),
    close: local.close.bind(local),
  };
}
