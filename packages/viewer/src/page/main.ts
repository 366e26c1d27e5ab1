// The script of the report, the player's page and a comparison.
import { comparisonSections } from "./comparison.js";
import { curves } from "./curves.js";
import { details, element, formatNumber, section } from "./dom.js";
import { unpack } from "./entry.js";
import { frontCharts } from "./front-chart.js";
import { gallery } from "./gallery.js";
import { heatMap } from "./heat-map.js";
import type { PageData, RunData, ShownLevel } from "./page-data.js";
import { isPlayable, Player } from "./player/player.js";
import { readPageData } from "./read-data.js";

function overview({ facts, warnings }: RunData): HTMLElement[] {
  const tiles = facts.map(([label, value]) =>
    element("div", "card", element("dt", "", label), element("dd", "", formatNumber(value))),
  );
  return [element("dl", "facts", ...tiles), ...warnings.map((warning) => element("p", "warning", warning))];
}

function repeating({ configText, command }: RunData): HTMLElement {
  return element(
    "div",
    "card repeat",
    element("p", "", "In this folder, this command gives the same levels on any number of cores:"),
    element("pre", "", command),
    details("config.toml", element("pre", "", configText)),
  );
}

function evolution({ history, map, front }: RunData, entries: readonly ShownLevel[]): HTMLElement {
  const fronts = front ? frontCharts(front, entries) : [];
  return element("div", "charts", ...curves(history), map && heatMap(map), ...fronts);
}

function build(data: PageData, entries: ShownLevel[]): void {
  const { title, subtitle, run, comparison } = data;
  const player = new Player();
  const playable = entries.find(isPlayable);
  const cards = gallery(entries, data, player);

  document.title = `${title} · evolevel`;
  document.body.append(
    element(
      "main",
      "",
      element(
        "header",
        "masthead",
        element("span", "brand", "evolevel"),
        element("h1", "", title),
        element("p", "quiet", subtitle),
      ),
      ...(run ? overview(run) : []),
      ...(comparison
        ? [
            ...comparisonSections(comparison),
            section("Sample levels", cards),
            playable && section("Play", player.node),
          ]
        : [playable && player.node, section(entries.length === 1 ? "Level" : "Levels", cards)]),
      run && section("Evolution", evolution(run, entries)),
      run && section("Repeat this run", repeating(run)),
    ),
  );
  if (playable) player.load(playable);
}

const data: PageData = readPageData();
void unpack(data).then((entries) => build(data, entries));
