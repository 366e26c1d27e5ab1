// Picks the levels of a campaign: the cheapest chain through the candidates in order of difficulty.

/** Uneven steps cost less than 2 in total, so rising difficulty matters most, then a changing mix, then evenness. */
const COST_OF_REPEAT = 2;
const COST_OF_TIE = 10_000;

/** The most candidates that one step may skip. The limit keeps the work about linear in the candidates. */
const LONGEST_SKIP = 64;

export interface Contender {
  readonly playtest?: { readonly difficulty: number };
  readonly mix?: number;
}

/** A level whose playtest was cut off comes last. */
const difficultyOf = ({ playtest }: Contender): number => playtest?.difficulty ?? 1;
const isTie = (one: Contender, next: Contender): boolean => difficultyOf(next) <= difficultyOf(one);
const isRepeat = (one: Contender, next: Contender): boolean => one.mix !== undefined && one.mix === next.mix;

/** Returns the levels easiest first, with steps that are as equal as possible and span the available difficulties. */
export function pickCampaign<Level extends Contender>(levels: readonly Level[], wanted: number): Level[] {
  const sorted = levels.toSorted((one, other) => difficultyOf(one) - difficultyOf(other));
  if (sorted.length <= wanted) return sorted;
  const values = sorted.map(difficultyOf);
  const [least, most] = [values[0], values[values.length - 1]];
  const square = (value: number): number => value * value;
  const costOfStep = (from: number, to: number): number =>
    square(values[to] - values[from] - (most - least) / (wanted - 1)) +
    (isRepeat(sorted[from], sorted[to]) ? COST_OF_REPEAT : 0) +
    (isTie(sorted[from], sorted[to]) ? COST_OF_TIE : 0);

  // A chain's state is its place in the campaign and how many candidates it has skipped so far.
  let costs = Array.from({ length: sorted.length - wanted + 1 }, (_, skips) => square(values[skips] - least));
  const origins: number[][] = [];
  for (let place = 1; place < wanted; place++) {
    const origin = costs.map(() => 0);
    costs = costs.map((_, skips, before) => {
      let best = Number.POSITIVE_INFINITY;
      for (let earlier = Math.max(0, skips - LONGEST_SKIP); earlier <= skips; earlier++) {
        const cost = before[earlier] + costOfStep(place - 1 + earlier, place + skips);
        if (cost < best) [best, origin[skips]] = [cost, earlier];
      }
      return best;
    });
    origins[place] = origin;
  }

  const totals = costs.map((cost, skips) => cost + square(most - values[wanted - 1 + skips]));
  let skips = totals.indexOf(Math.min(...totals));
  const chain: Level[] = [];
  for (let place = wanted - 1; place >= 0; skips = origins[place--]?.[skips])
    chain.push(sorted[place + skips]);
  return chain.reverse();
}

/** Lists the levels, numbered from 1, that are no harder than the level before, and those that repeat its mix value. */
export function faultsOfCampaign(levels: readonly Contender[]): { ties: number[]; repeats: number[] } {
  const numbersWhere = (test: typeof isTie): number[] =>
    levels.flatMap((level, place) => (place > 0 && test(levels[place - 1], level) ? place + 1 : []));
  return { ties: numbersWhere(isTie), repeats: numbersWhere(isRepeat) };
}
