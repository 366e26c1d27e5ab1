import type { Domain, Term } from "@evolevel/core/browser";
import {
  breakdownTable,
  button,
  describeTerm,
  element,
  formatNumber,
  orderTerms,
  playtestFigures,
} from "@evolevel/viewer/parts";
import { domainOf } from "../../project/project.js";
import type { Findings } from "../../work/inspect.js";
import { inWords, panel } from "../controls.js";
import type { Viewport } from "../editor/viewport.js";
import type { Studio } from "../studio.js";

const MOST_OBJECTIONS = 4;

type Verdict = readonly [kind: "good" | "bad" | "open", words: string];

/** Without a referee, the domain's constraint is all that there is to go by. */
function verdictOf(
  { attempt, isHasty, metrics }: Findings,
  { referee, infeasibility }: Domain,
): Verdict | undefined {
  if (referee) {
    if (attempt?.verdict === "beaten") return ["good", "Can be beaten"];
    if (attempt?.verdict === "no route") return ["bad", "No route"];
    return attempt && (isHasty ? ["bad", "No route so far"] : ["open", "No route was found in time"]);
  }
  if (!infeasibility) return ["open", "No referee for this game"];
  return metrics && (metrics[infeasibility] === 0 ? ["good", "Feasible"] : ["bad", "Not feasible"]);
}

function objectionOf(term: Term, domain: Domain): HTMLElement {
  const { name, metric = "", measured = 0, min = -Infinity, max = Infinity, value } = term;
  const [, shown, wanted] = describeTerm(term);
  const miss = measured < min ? "too low" : measured > max ? "too high" : wanted;
  const words = element("span", "", inWords(name), " ", element("span", "quiet", miss));
  const item = element("li", "", words, element("b", "", formatNumber(Number(value.toPrecision(2)))));
  return Object.assign(item, {
    title: `${domain.metrics[metric] ?? name}\nIt is ${shown}; wanted: ${wanted}`,
  });
}

/** Whether the level can be beaten, where it is blocked or deadly, and what the fitness objects to. */
export function verdictPanel(studio: Studio, viewport: Viewport): HTMLElement {
  const heading = Object.assign(element("p", "verdict", "Checking…"), { role: "status" });
  const [detail, fitness, table] = [element("div", "detail"), element("div", "fitness"), element("div", "")];
  const all = element("details", "", element("summary", "", "Every term"), table);
  const node = panel("Verdict", "judgement", heading, detail, fitness, all);

  function detailOf(
    { blocked, route, playtest, attempt, metrics }: Findings,
    domain: Domain,
  ): (Node | string)[] {
    const goTo = (label: string, point: { x: number; y: number }): HTMLElement =>
      button(label, () => viewport.centreOn(point), "link");
    if (blocked)
      return [
        goTo(`Blocked at column ${blocked.x}${blocked.height === 1 ? `, row ${blocked.y}` : ""}`, blocked),
      ];
    if (attempt && attempt.verdict !== "beaten")
      return [`The search got ${Math.floor(100 * attempt.progress)}% of the way.`];
    if (attempt?.isTooFast) return ["Only with keys faster than a hand."];
    const [worst] = playtest?.deaths.toSorted((one, other) => other.count - one.count) ?? [];
    const key = element(
      "span",
      "key",
      element("i", "dots"),
      "a winning route",
      worst && element("i", "disc"),
      worst && "deaths",
    );
    if (playtest)
      return [playtestFigures(playtest), worst ? goTo(`Most deaths at column ${worst.x}`, worst) : "", key];
    if (route) return [key];
    const { infeasibility: metric = "", referee } = domain;
    return !referee && metrics?.[metric] ? [`${inWords(metric)}: ${domain.metrics[metric]}.`] : [];
  }

  // What was last found stays until there is something newer, so that the panel does not flicker.
  studio.on("findings", () => {
    const { findings, registry, project } = studio;
    const domain = domainOf(registry, project.config);
    const verdict = verdictOf(findings, domain);
    node.ariaBusy = String(!verdict);
    if (!verdict) return;
    [heading.dataset.kind, heading.textContent] = verdict;
    detail.replaceChildren(...detailOf(findings, domain));
    const { terms } = findings;
    if (!terms) return;
    const objections = orderTerms(terms)
      .filter(({ value }) => value < 0)
      .slice(0, MOST_OBJECTIONS);
    fitness.replaceChildren(
      element(
        "h2",
        "",
        `${project.locks.includes(1) ? "Fitness of the whole:" : "Fitness"} ${formatNumber(Number(findings.fitness?.toPrecision(3)))}`,
      ),
      element("p", "quiet", objections.length > 0 ? "It objects most to:" : "It objects to nothing."),
      element("ul", "objections", ...objections.map((term) => objectionOf(term, domain))),
    );
    table.replaceChildren(breakdownTable(terms));
  });
  return node;
}
