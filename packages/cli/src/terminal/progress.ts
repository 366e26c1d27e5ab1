import type { Generation, StopConfig } from "@evolevel/core";

import { formatCount, formatSeconds, formatValue } from "./format.js";
import { setFooter, tell } from "./output.js";

// log-update is slow to load, so it is loaded only for a terminal.
const logUpdate =
  process.stderr.isTTY && process.env.TERM !== "dumb" ? await import("log-update") : undefined;

const BAR_WIDTH = 30;
const SECONDS_BETWEEN_FRAMES = 0.1;
const SECONDS_BETWEEN_LINES = 1;

export interface ProgressView {
  update(generation: Generation): void;
  /** Shows the last generation, if it has not been shown, and leaves the bar where it is. */
  finish(): void;
}

type Mark = Pick<Generation, "generation" | "evaluations">;

const START: Mark = { generation: -1, evaluations: 0 };

/** The fraction done between `from` and the nearest limit on generations, evaluations or time, if there is a limit. */
function shareDone(
  { generation, evaluations, seconds }: Generation,
  from: Mark,
  stop: StopConfig,
): number | undefined {
  const shares = [
    (generation - from.generation) / (Number(stop.generations) - from.generation),
    (evaluations - from.evaluations) / (Number(stop.evaluations) - from.evaluations),
    seconds / Number(stop.seconds),
  ].filter((share) => share > 0);
  return shares.length > 0 ? Math.min(1, Math.max(...shares)) : undefined;
}

/** Shows a live bar on a terminal, and otherwise one plain line per second. */
export function showProgress(stop: StopConfig, from: Mark = START): ProgressView {
  const redraw = logUpdate?.createLogUpdate(process.stderr);
  const interval = redraw ? SECONDS_BETWEEN_FRAMES : SECONDS_BETWEEN_LINES;
  let latest: Generation | undefined;
  let shown: Generation | undefined;

  function show(state: Generation): void {
    shown = state;
    const done = shareDone(state, from, stop);
    const total = Number.isFinite(stop.generations) ? `/${stop.generations}` : "";
    const fitness = `generation ${state.generation}${total}  best ${formatValue(state.best)}  mean ${formatValue(state.mean)}`;
    const left = done === undefined ? "" : `  ${formatSeconds(state.seconds * (1 / done - 1))} left`;
    const pace = `${formatCount((state.evaluations - from.evaluations) / state.seconds)} levels/s${left}`;
    const filled = Math.round((done ?? 0) * BAR_WIDTH);
    const bar = done === undefined ? "" : `${"█".repeat(filled)}${"░".repeat(BAR_WIDTH - filled)}  `;
    if (redraw) {
      const draw = (): void => redraw(`${bar}${pace}\n${fitness}`);
      setFooter({ erase: redraw.clear, draw });
      draw();
    } else tell(`${fitness}  ${pace}`);
  }

  return {
    update(state) {
      latest = state;
      if (!shown || state.seconds - shown.seconds >= interval) show(state);
    },
    finish() {
      if (latest && latest !== shown) show(latest);
      setFooter(undefined);
      redraw?.done();
    },
  };
}
