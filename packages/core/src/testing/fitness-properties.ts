// The properties that a fitness function must have, checked on the two levels that a scenario ends with.

import { isDeepStrictEqual as isSame } from "node:util";
import type { AnyScorer, Choice, Level, LevelSpec, Metrics } from "@evolevel/contract";
import { quote } from "@evolevel/contract/helpers";
import { UNSCORED } from "../common/scores.js";
import { seededRandom } from "../common/stream.js";
import { addUpTo } from "../setup/parts/fitness-terms.js";
import type { Registry } from "../setup/registry/registry.js";
import type { Budget } from "./budget.js";
import { Violation } from "./finding.js";
import { breed, setUp } from "./fixture.js";
import { checkKeys, make } from "./make.js";
import { type Measure, metricsOf, withMeter } from "./meter-properties.js";
import type { Scenario } from "./scenario.js";
import { callAndWait, closing, type Watched } from "./watch.js";

/** Makes a scorer, passes it to a task, and closes it afterwards. */
export function* withScorer(
  registry: Registry,
  choice: Choice,
  spec: LevelSpec,
  task: (scorer: AnyScorer) => Watched<void> | undefined,
): Watched<void> {
  const who = `fitness function "${choice.name}"`;
  const scorer = yield* make(who, registry.fitnessFunctions.get(choice.name), choice, { ...spec, axes: [] });
  function* use(): Watched<void> {
    checkKeys(who, scorer, ["metrics", "score"], ["explain", "close", "difficulty"]);
    if (!Array.isArray(scorer.metrics)) throw new Violation(who, "must give its metrics as a list of names");
    yield* task(scorer) ?? [];
  }
  yield* closing(who, Object(scorer), use());
}

function* scoreOf(who: string, scorer: AnyScorer, given: Metrics, level: Level): Watched<number> {
  const tiles = level.tiles.slice();
  let unlisted: string | undefined;
  const metrics = new Proxy(
    { ...given },
    {
      get(target, name: string) {
        if (typeof name === "string" && !Number.isFinite(target[name])) unlisted ??= name;
        return target[name];
      },
    },
  );
  const score: unknown = yield* callAndWait(who, () => scorer.score(metrics, level));
  if (typeof score !== "number" || Number.isNaN(score)) {
    const cause = unlisted ? `; it reads the metric ${unlisted}, which it does not list` : "";
    throw new Violation(who, `gives the score ${quote(score)}, which is not a number${cause}`);
  }
  if (score === Number.POSITIVE_INFINITY)
    throw new Violation(who, "gives the score Infinity, which ranks last");
  if (!isSame([{ ...metrics }, level.tiles], [given, tiles]))
    throw new Violation(who, "writes to the metrics or the level, which it may only read");
  return score;
}

function* checkTerms(
  who: string,
  scorer: AnyScorer,
  metrics: Metrics,
  level: Level,
  score: number,
): Watched<void> {
  if (!scorer.explain || score === UNSCORED) return;
  const terms = yield* callAndWait(`${who}, when it explains a score,`, () =>
    scorer.explain?.(metrics, level),
  );
  if (
    !Array.isArray(terms) ||
    !terms.every((term) => typeof term?.name === "string" && typeof term.value === "number")
  )
    throw new Violation(
      who,
      "must explain a score by a list of terms, each with a name and a number as its value",
    );
  const sum = terms.reduce((total, { value }) => total + value, 0);
  if (!addUpTo(terms, score))
    throw new Violation(who, `explains the score ${score} by terms that add up to ${sum}`);
}

/** Checks a fitness function on one scenario. Metrics that the game lacks, such as an outside meter's, are made up. */
export function* checkScores(
  registry: Registry,
  choice: Choice,
  scenario: Scenario,
  budget: Budget,
): Watched<void> {
  const who = `fitness function "${choice.name}"`;
  const fixture = yield* setUp(registry, scenario);
  const [other, genome] = yield* breed(fixture, scenario.steps);
  const known = metricsOf(fixture);
  const random = seededRandom(scenario.steps[0].seed);

  function* checkScorer(scorer: AnyScorer, measure: Measure): Watched<void> {
    const both = [yield* measure(genome), yield* measure(other)];
    const scores: number[] = [];
    for (const { metrics, level } of both) {
      for (const name of scorer.metrics) if (!known.includes(name)) metrics[name] = random.between(1, 10);
      scores.push(yield* scoreOf(who, scorer, metrics, level));
    }
    const [{ metrics, level }] = both;
    if ((yield* scoreOf(who, scorer, metrics, level)) !== scores[0])
      throw new Violation(who, "gives the same level another score the second time");
    yield* checkTerms(who, scorer, metrics, level, scores[0]);
  }

  yield* withScorer(registry, choice, scenario.spec, (scorer) => {
    const wanted = scorer.metrics.filter((name) => known.includes(name));
    return withMeter(fixture, wanted, budget, (measure) => checkScorer(scorer, measure));
  });
}
