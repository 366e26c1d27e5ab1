// What the conformance kit tries: two new genomes at some size, then a chain of operators.
import fc from "fast-check";
import { formatSize } from "../common/size.js";
import type { Choice } from "../contract/config.js";
import type { Component, Parameter, Value } from "../contract/parameters.js";
import type { OperatorCatalogues, Registry } from "../setup/registry/registry.js";

/** Small levels shrink to readable counter-examples, and meet their edges often. */
const SIZE_SPREAD = 12;
/** A setting may stand for effort, so none is drawn far above its default. */
const LARGEST_FACTOR = 3;
const LONGEST_CHAIN = 12;

export type OperatorKind = keyof OperatorCatalogues;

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
  readonly size: string;
  readonly steps: readonly Step[];
}

function valuesOf({ default: usual, min, max, integer, choices }: Parameter): fc.Arbitrary<Value> {
  if (typeof usual === "boolean") return fc.boolean();
  if (Array.isArray(usual)) return fc.constant(usual);
  if (typeof usual === "object")
    return fc.constant(Object.fromEntries(Object.keys(usual).map((name) => [name, 1])));
  if (choices) return fc.constantFrom(...choices);
  if (typeof usual !== "number" || min === undefined || max === undefined) return fc.constant(usual);
  const top = max <= 1 ? max : Math.min(max, Math.max(LARGEST_FACTOR * usual, min + 1));
  const tenths = fc
    .integer({ min: 0, max: 10 })
    .map((tenth) => Math.min(top, min + ((top - min) * tenth) / 10));
  return integer ? fc.integer({ min, max: top }) : tenths;
}

/** Each setting is left out, or drawn from its range. */
function choicesOf(name: string, { parameters = {} }: Component): fc.Arbitrary<Choice> {
  const settings = Object.entries(parameters).map(([key, parameter]) => [key, valuesOf(parameter)]);
  return fc.record(Object.fromEntries(settings), { requiredKeys: [] }).map((given) => ({ name, ...given }));
}

function sizesOf(registry: Registry, encodingName: string): fc.Arbitrary<string> {
  const { sizes, domain } = registry.encodings.get(encodingName);
  const { defaultSize } = registry.domains.get(domain);
  if (!sizes) return fc.constant(formatSize(defaultSize));
  const side = (key: "width" | "height"): fc.Arbitrary<number> =>
    fc.integer({ min: sizes.min[key], max: Math.min(sizes.max[key], sizes.min[key] + SIZE_SPREAD) });
  const small = fc.record({ width: side("width"), height: side("height") });
  const clamp = (key: "width" | "height"): number =>
    Math.min(sizes.max[key], Math.max(sizes.min[key], defaultSize[key]));
  const usual = fc.constant({ width: clamp("width"), height: clamp("height") });
  return fc
    .oneof({ withCrossShrink: true }, { arbitrary: small, weight: 9 }, { arbitrary: usual, weight: 1 })
    .map(formatSize);
}

/** Scenarios made of the given operators only. */
export function scenariosOf(
  registry: Registry,
  encoding: string,
  names: readonly OperatorName[],
): fc.Arbitrary<Scenario> {
  const operators = registry.operatorsOf(encoding);
  const stepsOf = ({ kind, name }: OperatorName): fc.Arbitrary<Step> =>
    fc.record({
      kind: fc.constant(kind),
      choice: choicesOf(name, operators[kind].get(name)),
      seed: fc.nat(),
    });
  const newGenome = fc.oneof(...names.filter(({ kind }) => kind === "initialisers").map(stepsOf));
  const changes = names.filter(({ kind }) => kind !== "initialisers").map(stepsOf);
  const chain =
    changes.length > 0 ? fc.array(fc.oneof(...changes), { maxLength: LONGEST_CHAIN }) : fc.constant([]);
  return fc.record({
    encoding: choicesOf(encoding, registry.encodings.get(encoding)),
    size: sizesOf(registry, encoding),
    steps: fc.tuple(newGenome, newGenome, chain).map(([mother, father, rest]) => [mother, father, ...rest]),
  });
}

function describeChoice({ name, ...settings }: Choice): string {
  const given = Object.entries(settings).map(([key, value]) => `${key} = ${JSON.stringify(value)}`);
  return given.length > 0 ? `${name} (${given.join(", ")})` : name;
}

export function describeScenario({ encoding, size, steps }: Scenario): string[] {
  const lines = steps.map(
    ({ kind, choice, seed }) => `${kind.slice(0, -1)} ${describeChoice(choice)}, seed ${seed}`,
  );
  return [`encoding ${describeChoice(encoding)} at ${size}`, ...lines];
}
