// The script of the report, the player's page and a comparison.
import { comparisonSections } from "./comparison.js";
import { curves } from "./curves.js";
import { element, formatNumber, section } from "./dom.js";
import { type Entry, unpack } from "./entry.js";
import { frontCharts } from "./front-chart.js";
import { gallery } from "./gallery.js";
import { heatMap } from "./heat-map.js";
import type { PageData, RunData } from "./page-data.js";
import { isPlayable, Player } from "./player/player.js";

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
    element("details", "", element("summary", "", "config.toml"), element("pre", "", configText)),
  );
}

function build({ title, subtitle, levelsLeftOut, run, comparison }: PageData, entries: Entry[]): void {
  const player = new Player();
  const playable = entries.find(isPlayable);
  const cards = gallery(entries, levelsLeftOut, player, run);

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
      run &&
        section(
          "Evolution",
          element(
            "div",
            "charts",
            ...curves(run.history),
            run.map && heatMap(run.map),
            ...(run.front ? frontCharts(run.front, entries) : []),
          ),
        ),
      run && section("Repeat this run", repeating(run)),
    ),
  );
  if (playable) player.load(playable);
}

const data: PageData = JSON.parse(document.getElementById("data")?.textContent ?? "");
void unpack(data).then((entries) => build(data, entries));
