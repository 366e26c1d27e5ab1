// What an encoding is tried with: two new genomes at some size, then a chain of operators.

import type { Choice, LevelSpec, Size, Values } from "@evolevel/contract";
import { formatSize, parseSize } from "@evolevel/contract/helpers";
import fc from "fast-check";
import { resolveGame } from "../setup/config/resolve-game.js";
import { resolveSize } from "../setup/config/resolve-size.js";
import type { OperatorCatalogues, Registry } from "../setup/registry/registry.js";
import { choicesOf, describeChoice } from "./choices.js";
import type { Context } from "./options.js";

/** Small levels shrink to readable counter-examples, and meet their edges often. */
const SIZE_SPREAD = 12;
const LONGEST_CHAIN = 12;

type OperatorKind = keyof OperatorCatalogues;

export interface OperatorName {
  readonly kind: OperatorKind;
  readonly name: string;
}

export interface Step {
  readonly kind: OperatorKind;
  readonly choice: Choice;
  readonly seed: number;
}

export interface Scenario {
  readonly encoding: Choice;
  readonly spec: LevelSpec;
  readonly steps: readonly Step[];
}

/** As in `mutation "flip"`. */
export function titleOf(kind: OperatorKind, name: string): string {
  return `${kind.slice(0, -1)} "${name}"`;
}

/** The initialisers come first. */
export function operatorNamesOf(registry: Registry, encoding: string): OperatorName[] {
  return (["initialisers", "crossovers", "mutations"] as const).flatMap((kind) =>
    registry.operatorsOf(encoding)[kind].names.map((name) => ({ kind, name })),
  );
}

/** The domain's size times a factor, or the nearest that the encoding makes. */
export function usualSizeOf(registry: Registry, encoding: string, factor = 1): Size {
  const { defaultSize } = registry.domainOf(encoding);
  const { min = defaultSize, max = defaultSize } = registry.encodings.get(encoding).sizes ?? {};
  const clamp = (key: keyof Size): number =>
    Math.min(max[key], Math.max(min[key], factor * defaultSize[key]));
  return { width: clamp("width"), height: clamp("height") };
}

/** Throws an InputError if the options ask for a size that the encoding does not make. */
function sizesOf({ registry, size }: Context, name: string): fc.Arbitrary<Size> {
  const encoding = registry.encodings.get(name);
  if (size !== undefined) return fc.constant(parseSize(resolveSize(size, name, encoding)));
  const { sizes } = encoding;
  const usual = fc.constant(usualSizeOf(registry, name));
  if (!sizes) return usual;
  const side = (key: keyof Size): fc.Arbitrary<number> =>
    fc.integer({ min: sizes.min[key], max: Math.min(sizes.max[key], sizes.min[key] + SIZE_SPREAD) });
  const small = fc.record({ width: side("width"), height: side("height") });
  return fc.oneof(
    { withCrossShrink: true },
    { arbitrary: small, weight: 9 },
    { arbitrary: usual, weight: 1 },
  );
}

/** An encoding for a domain whose tiles come from its settings may need certain tiles, so it gets the game of its first preset. */
function usualGameOf(registry: Registry, encoding: string): Values | undefined {
  const { domain } = registry.encodings.get(encoding);
  const nameOf = (choice?: string | Choice): string | undefined =>
    typeof choice === "object" ? choice.name : choice;
  const [, preset] =
    [...registry.presets].find(([, { config }]) => nameOf(config.encoding) === encoding) ?? [];
  try {
    return registry.domains.get(domain).forGame && resolveGame(registry, domain, preset?.config.game);
  } catch {
    // The check of the preset reports this.
    return undefined;
  }
}

/** Scenarios made of the given operators only. */
export function scenariosOf(
  context: Context,
  encoding: Choice,
  names: readonly OperatorName[],
  game: Values | undefined = usualGameOf(context.registry, encoding.name),
): fc.Arbitrary<Scenario> {
  const operators = context.registry.operatorsOf(encoding.name);
  const stepsOf = ({ kind, name }: OperatorName): fc.Arbitrary<Step> =>
    fc.record({
      kind: fc.constant(kind),
      choice: choicesOf({ name }, operators[kind].get(name)),
      seed: fc.nat(),
    });
  const newGenome = fc.oneof(...names.filter(({ kind }) => kind === "initialisers").map(stepsOf));
  const changes = names.filter(({ kind }) => kind !== "initialisers").map(stepsOf);
  const chain =
    changes.length > 0 ? fc.array(fc.oneof(...changes), { maxLength: LONGEST_CHAIN }) : fc.constant([]);
  return fc.record({
    encoding: choicesOf(encoding, context.registry.encodings.get(encoding.name)),
    spec: sizesOf(context, encoding.name).map((size) => ({ ...size, ...(game && { game }) })),
    steps: fc.tuple(newGenome, newGenome, chain).map(([mother, father, rest]) => [mother, father, ...rest]),
  });
}

/** Whether the culprit got random settings. A part may reject random settings, but must accept its defaults. */
export function hasDrawnSettings({ encoding, steps }: Scenario, culprit: string): boolean {
  const own = steps.filter(({ kind, choice }) => titleOf(kind, choice.name) === culprit);
  return [encoding, ...own.map(({ choice }) => choice)].some((choice) => Object.keys(choice).length > 1);
}

export function describeScenario({ encoding, spec, steps }: Scenario): string[] {
  const lines = steps.map(
    ({ kind, choice, seed }) => `${kind.slice(0, -1)} ${describeChoice(choice)}, seed ${seed}`,
  );
  return [`encoding ${describeChoice(encoding)} at ${formatSize(spec)}`, ...lines];
}
