import type { Attempt } from "@evolevel/core";
import { pictureOf } from "../art/picture.js";
import { breakdownTable } from "./breakdown.js";
import { canvasPainter, createCanvas } from "./canvas-painter.js";
import { button, details, element, formatNumber } from "./dom.js";
import type { PageData, RunData, ShownLevel } from "./page-data.js";
import { isPlayable, type Player } from "./player/player.js";
import { paintDeaths, playtestFigures } from "./playtest.js";

/** The pixel limit for all cards together, and for one card. A canvas takes four bytes per pixel. */
const GALLERY_PIXELS = 90_000_000;
const CARD_PIXELS = 9_000_000;

function verdictOf({ verdict, progress, isTooFast }: Attempt): HTMLElement {
  const badge = element("span", `badge ${verdict.replace(" ", "-")}`, verdict);
  if (verdict !== "beaten" && progress > 0) badge.append(` · got ${Math.floor(100 * progress)}%`);
  if (isTooFast) badge.append(" · with fast keys");
  if (verdict === "unknown") badge.title = "The search was cut short. evolevel verify searches for longer.";
  return badge;
}

/** Describes the ranges of a level's archive cell, or the level's values on the front. */
function placeOf({ cell, point }: ShownLevel, { map, front }: Partial<RunData> = {}): string | undefined {
  if (cell && map) {
    const ranges = map.axes.map(({ metric, min, max, cells }, i) => {
      const edge = (step: number): string => formatNumber(min + (step * (max - min)) / cells);
      return `${metric} ${edge(cell[i])}–${edge(cell[i] + 1)}`;
    });
    return ranges.join(" · ");
  }
  const values = front?.points.find((one) => one.point === point)?.values;
  return (
    values && front?.objectives.map(({ metric }, i) => `${metric} ${formatNumber(values[i])}`).join(" · ")
  );
}

const isPressed = (toggle: HTMLElement): boolean => toggle.getAttribute("aria-pressed") === "true";

function toggleButton(label: string, onToggle: () => void): HTMLElement {
  const toggle = button(label, () => {
    toggle.setAttribute("aria-pressed", String(!isPressed(toggle)));
    onToggle();
  });
  return toggle;
}

function cardOf(entry: ShownLevel, pixels: number, player: Player, place?: string): HTMLElement {
  const { name, fitness, terms, attempt, playtest, metrics } = entry;
  const { width, height } = pictureOf(entry, undefined, pixels);
  const canvas = createCanvas(width, height);
  canvas.style.setProperty("--aspect", String(width / height));
  canvas.setAttribute("role", "img");
  canvas.setAttribute("aria-label", `Level ${name}`);
  const draw = (): void => {
    pictureOf(entry, isPressed(solution) ? attempt?.solution : undefined, pixels).paint(
      canvasPainter(canvas),
    );
    if (playtest && isPressed(deaths)) paintDeaths(canvas, entry.level, playtest);
  };
  const solution = toggleButton("Solution", draw);
  const deaths = toggleButton("Deaths", draw);
  deaths.setAttribute("aria-pressed", "true");
  draw();

  const hasDeaths = playtest !== undefined && playtest.deaths.length > 0;
  const heading = element(
    "header",
    "",
    element("h3", "", name),
    attempt && verdictOf(attempt),
    playtest && playtestFigures(playtest),
    (hasDeaths || isPlayable(entry)) &&
      element(
        "span",
        "actions",
        hasDeaths && deaths,
        isPlayable(entry) && attempt?.solution !== undefined && solution,
        isPlayable(entry) && button("Play", () => player.open(entry), "primary"),
      ),
  );
  const rows = Object.entries(metrics).map(([metric, value]) =>
    element("div", "", element("dt", "", metric), element("dd", "", formatNumber(value))),
  );
  const summary = fitness === undefined ? "Metrics" : `Fitness ${formatNumber(fitness)}, and its metrics`;
  return element(
    "article",
    width > 2.5 * height ? "card wide" : "card",
    heading,
    element("div", "picture", canvas),
    place && element("p", "place quiet", place),
    details(summary, terms && breakdownTable(terms), element("dl", "metrics", ...rows)),
  );
}

export function gallery(
  entries: readonly ShownLevel[],
  { levelsLeftOut, run }: PageData,
  player: Player,
): HTMLElement {
  const pixels = Math.min(CARD_PIXELS, GALLERY_PIXELS / entries.length);
  const cards = entries.map((entry) => cardOf(entry, pixels, player, placeOf(entry, run)));
  const note =
    levelsLeftOut > 0 && element("p", "quiet", `${levelsLeftOut} more levels do not fit on one page.`);
  return element("div", "gallery", ...cards, note);
}
