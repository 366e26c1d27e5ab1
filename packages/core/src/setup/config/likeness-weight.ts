import { type Config, InputError } from "@evolevel/contract";
import { isPromise } from "../../common/eventually.js";
import { seededRandom } from "../../common/stream.js";
import { inspectParts } from "../parts/create-parts.js";
import type { Parts } from "../parts/parts.js";
import type { Registry } from "../registry/registry.js";

const SAMPLED_LEVELS = 16;

function cannotSample(): InputError {
  return new InputError(
    "like needs fitness.weights.likeness here, since a fitness that has to wait cannot be sampled to weigh it.",
    { key: "like" },
  );
}

function refusePromise(result: unknown): number {
  if (!isPromise(result)) return result as number;
  result.then(undefined, () => {});
  throw cannotSample();
}

/** Returns the largest absolute fitness among a few random levels. The levels do not depend on the run's seed. */
function scaleOfFitness({ evaluatorParts, initialisers }: Parts): number {
  const { codec, outside, scorer, level, metrics } = evaluatorParts;
  if (outside) throw cannotSample();
  const meter = evaluatorParts.openMeter();
  const random = seededRandom(0);
  const sizes = Array.from({ length: SAMPLED_LEVELS }, () => {
    const genome = new Uint8Array(codec.genomeBytes);
    random.pick(initialisers)(genome, random);
    level.tiles.fill(0);
    codec.decode(genome, level);
    codec.measure?.(genome, metrics);
    refusePromise(meter(level, metrics));
    return Math.abs(refusePromise(scorer.score(metrics, level)));
  });
  return Math.max(0, ...sizes.filter(Number.isFinite));
}

/**
 * Returns a weight at which `likeness` outweighs the rest of a config's fitness: the domain's `likenessWeight`, or else
 * the first power of ten that is at least ten times a sample of that fitness.
 */
export function likenessWeight(registry: Registry, config: Config): number {
  return (
    registry.domainOf(config.encoding.name).likenessWeight ??
    10 ** Math.ceil(Math.log10(10 * inspectParts(registry, config, scaleOfFitness) || 1))
  );
}
