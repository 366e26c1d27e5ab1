import type { Domain } from "@evolevel/core/browser";
import {
  breakdownTable,
  button,
  details,
  element,
  formatNumber,
  playtestFigures,
} from "@evolevel/viewer/parts";
import { blankLevel } from "../../project/new-project.js";
import { domainOf } from "../../project/project.js";
import type { Findings } from "../../work/inspect.js";
import { inWords, panel } from "../controls.js";
import type { Viewport } from "../editor/viewport.js";
import type { Studio } from "../studio.js";
import { objections } from "./objections.js";

type Verdict = readonly [kind: "good" | "bad" | "open", words: string];

/** Without a referee, the verdict comes from the domain's constraint alone. */
function verdictOf(
  { attempt, isProvisional, metrics }: Findings,
  { referee, infeasibility }: Domain,
): Verdict | undefined {
  if (referee) {
    if (attempt?.verdict === "beaten") return ["good", "Can be beaten"];
    if (attempt?.verdict === "no route") return ["bad", "No route"];
    return attempt && (isProvisional ? ["bad", "No route so far"] : ["open", "No route was found in time"]);
  }
  if (!infeasibility) return ["open", "No referee"];
  return metrics && (metrics[infeasibility] === 0 ? ["good", "Feasible"] : ["bad", "Not feasible"]);
}

/** Shows whether the level can be beaten, where it is blocked or deadly, and what lowers its fitness. */
export function verdictPanel(studio: Studio, viewport: Viewport): HTMLElement {
  const heading = Object.assign(element("p", "verdict", "Checking…"), { role: "status" });
  const [detail, fitness, table] = [element("div", "detail"), element("div", "fitness"), element("div", "")];
  const all = details("Every term", table);
  const node = panel("Verdict", "verdict-panel", heading, detail, fitness, all);

  function detailOf(findings: Findings, domain: Domain): (Node | string)[] {
    const { blocked, route, playtest, attempt, metrics } = findings;
    const goTo = (label: string, point: { x: number; y: number }): HTMLElement =>
      button(label, () => viewport.centreOn(point), "link");
    if (blocked)
      return [
        goTo(`Blocked at column ${blocked.x}${blocked.height === 1 ? `, row ${blocked.y}` : ""}`, blocked),
      ];
    if (attempt && attempt.verdict !== "beaten")
      return attempt.progress > 0
        ? [`The search got ${Math.floor(100 * attempt.progress)}% of the way.`]
        : [];
    if (attempt?.isTooFast) return ["Only with keys faster than a hand."];
    const [worst] = playtest?.deaths.toSorted((one, other) => other.count - one.count) ?? [];
    const key = element("span", "key", element("i", "dots"), "a winning route");
    if (worst) key.append(element("i", "disc"), "deaths");
    if (playtest)
      return [playtestFigures(playtest), worst ? goTo(`Most deaths at column ${worst.x}`, worst) : "", key];
    if (route) return [key];
    const { infeasibility: metric = "", referee } = domain;
    return !referee && metrics?.[metric] ? [`${inWords(metric)}: ${domain.metrics[metric]}.`] : [];
  }

  // The last findings stay on screen until newer ones arrive, so that the panel does not flicker.
  studio.on("findings", () => {
    const { findings, registry, project } = studio;
    const domain = domainOf(registry, project.config);
    const verdict = verdictOf(findings, domain);
    node.ariaBusy = String(!verdict);
    if (!verdict) return;
    [heading.dataset.kind, heading.textContent] = verdict;
    detail.replaceChildren(...detailOf(findings, domain));
    const { terms, broken = [] } = findings;
    if (!terms) return;
    const { tiles } = blankLevel(registry, project.config);
    // A blank level fails almost every term, so its score is not shown.
    const isBlank = project.level.tiles.every((tile, at) => tile === tiles[at]);
    const label = project.locks.includes(1) ? "Fitness of the whole:" : "Fitness";
    const scored = [
      element("h2", "", `${label} ${formatNumber(Number(findings.fitness?.toPrecision(3)))}`),
      ...objections(terms, domain),
      ...broken.map((rule) => element("p", "rule", `It breaks a rule: ${rule}.`)),
    ];
    const invitation = element("p", "quiet start", "Draw, or click a suggestion, to get a verdict.");
    fitness.replaceChildren(...(isBlank ? [invitation] : scored));
    all.hidden = isBlank;
    table.replaceChildren(breakdownTable(terms));
  });
  return node;
}
