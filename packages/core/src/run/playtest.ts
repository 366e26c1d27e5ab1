import { InputError, type Level, type Playtest, type Referee } from "@evolevel/contract";
import { domainFor } from "@evolevel/contract/helpers";
import { PLAYTEST_STREAM, seededRandom } from "../common/stream.js";
import { Heartbeat, SOLVING } from "../search/heartbeat.js";
import type { Registry } from "../setup/registry/registry.js";

export const USUAL_TRIES = 400;
const MOST_TRIES = 100_000;

export interface PlaytestOptions {
  /** By default 1. The result depends only on the level and these options, not on other levels in the same call. */
  readonly seed?: number;
  /** By default 400. */
  readonly tries?: number;
}

export interface PlaytestRequest extends Required<PlaytestOptions> {
  readonly domain: string;
  readonly level: Level;
}

/** Checks what a playtest is asked to do, and fills in the defaults. */
export function playtestRequestOf(
  registry: Registry,
  { domain, level }: Pick<PlaytestRequest, "domain" | "level">,
  { seed = 1, tries = USUAL_TRIES }: PlaytestOptions = {},
): PlaytestRequest {
  if (!domainFor(registry.domains.get(domain), level.game).referee?.playtest)
    throw new InputError(`The domain "${domain}" has no playtest to try its levels.`);
  if (!Number.isSafeInteger(seed) || seed < 0)
    throw new InputError(`seed is ${seed}, but must be a whole number of at least 0.`);
  if (!Number.isInteger(tries) || tries < 1 || tries > MOST_TRIES)
    throw new InputError(`tries is ${tries}, but must be a whole number from 1 to ${MOST_TRIES}.`);
  return { domain, level, seed, tries };
}

const isShare = (value: unknown): boolean => typeof value === "number" && value >= 0 && value <= 1;

export function playtest(registry: Registry, request: PlaytestRequest, heartbeat: Heartbeat): Playtest {
  const referee = domainFor(registry.domains.get(request.domain), request.level.game)
    .referee as Required<Referee>;
  const random = seededRandom(request.seed, PLAYTEST_STREAM);
  heartbeat.enter(SOLVING);
  const result = referee.playtest(request.level, request.tries, random, () => heartbeat.enter(SOLVING));
  if (isShare(result?.winRate) && isShare(result.difficulty) && Array.isArray(result.deaths)) return result;
  throw new Error("its playtest must return a winRate and a difficulty from 0 to 1, and a list of deaths");
}

/**
 * Lets the domain's imperfect player try a level, on the calling thread.
 * @throws InputError for a domain without a playtest, or a seed or a number of tries that is out of range.
 */
export function playtestLevel(
  registry: Registry,
  level: { readonly domain: string; readonly level: Level },
  options?: PlaytestOptions,
): Playtest {
  return playtest(registry, playtestRequestOf(registry, level, options), new Heartbeat());
}
