import type { Plugin } from "@evolevel/contract";
import { threadExecutor } from "../node/threads/thread-executor.js";
import { inlineExecutor } from "../run/inline-executor.js";
import { unknownKeysOf } from "../setup/registry/check-shape.js";
import type { Registry } from "../setup/registry/registry.js";
import { describeUnknownKey } from "../setup/registry/unknown-keys.js";
import { standardParts } from "../standard/plugin.js";
import { checkAlgorithm } from "./check-algorithm.js";
import { examineEncoding } from "./check-encoding.js";
import { checkFitness } from "./check-fitness.js";
import { checkPreset } from "./check-preset.js";
import { checkSelection } from "./check-selection.js";
import { type Finding, hasFault, type Outcome, Violation } from "./finding.js";
import { type CheckOptions, type Context, contextOf } from "./options.js";
import { runWatched, type Watched } from "./watch.js";

/** The outcome for a part that depends on a faulty part, and would only be blamed for that fault. */
const SKIPPED: Outcome = { note: "It is not tried until the faults above are mended." };

function checkSpelling(plugin: Plugin): Finding[] {
  return unknownKeysOf(plugin)
    .filter(({ isMistake }) => isMistake)
    .map((key) => ({ subject: `key "${key.path}"`, fault: describeUnknownKey(plugin.name, key) }));
}

/** Lists the encodings that the plug-in provides or extends, plus one encoding for each of its other domains. */
function encodingsOf({ encodings }: Registry, plugin: Plugin): string[] {
  const own = Object.keys({ ...plugin.encodings, ...plugin.operators });
  const ofDomains = Object.keys(plugin.domains ?? {}).flatMap(
    (domain) => [...own, ...encodings.names].find((name) => encodings.get(name).domain === domain) ?? [],
  );
  return [...new Set([...own, ...ofDomains])];
}

function* checkEach(
  context: Context,
  kind: string,
  parts: object | undefined,
  check: ((context: Context, name: string) => Watched<Outcome>) | undefined,
): Watched<Finding[]> {
  const findings: Finding[] = [];
  for (const name of Object.keys(parts ?? {})) {
    const subject = `${kind} "${name}"`;
    try {
      findings.push({ subject, ...(check ? yield* check(context, name) : SKIPPED) });
    } catch (error) {
      if (!(error instanceof Violation)) throw error;
      findings.push({ subject, fault: error.message });
    }
  }
  return findings;
}

function* checkParts(context: Context, plugin: Plugin): Watched<Finding[]> {
  const findings: Finding[] = [];
  for (const encoding of encodingsOf(context.registry, plugin)) {
    for (const finding of yield* examineEncoding(context, encoding))
      findings.push({ ...finding, subject: `${encoding} ${finding.subject}` });
  }
  const onLevels = findings.some(hasFault) ? undefined : checkFitness;
  return [
    ...findings,
    ...(yield* checkEach(context, "fitness function", plugin.fitnessFunctions, onLevels)),
    ...(yield* checkEach(context, "algorithm", plugin.algorithms, checkAlgorithm)),
    ...(yield* checkEach(context, "selection", plugin.selections, checkSelection)),
  ];
}

async function checkPresets(context: Context, plugin: Plugin, arePartsValid: boolean): Promise<Finding[]> {
  const names = Object.keys(plugin.presets ?? {});
  if (!arePartsValid || names.length === 0)
    return names.map((name) => ({ subject: `preset "${name}"`, ...SKIPPED }));
  // Threads cannot share a registry of objects.
  const executors = [1, 2].map((workers) =>
    context.registry.modules.length > 0 ? threadExecutor(workers) : inlineExecutor(),
  );
  const findings: Finding[] = [];
  try {
    for (const name of names)
      findings.push({ subject: `preset "${name}"`, ...(await checkPreset(context, name, executors)) });
  } finally {
    await Promise.all(executors.map((executor) => executor.close()));
  }
  return findings;
}

/**
 * Checks a plug-in's keys, encodings, operators, meters, fitness functions, algorithms, selections and presets.
 * A plug-in that has no parts to check gets a fault.
 * @throws InputError for a fault in the options.
 */
export async function checkPlugin(
  registry: Registry,
  name: string,
  options: CheckOptions = {},
): Promise<Finding[]> {
  const context = contextOf(registry, { ...options, owner: name });
  const subject = `plug-in "${name}"`;
  const plugin = [...registry.plugins, standardParts].find((one) => one.name === name);
  if (!plugin) return [{ subject, fault: `There is no ${subject} to check.` }];
  const parts = await runWatched(checkParts(context, plugin), context.hangSeconds);
  const findings = [
    ...checkSpelling(plugin),
    ...parts,
    ...(await checkPresets(context, plugin, !parts.some(hasFault))),
  ];
  const fault = `The ${subject} has nothing to check: no encoding, operator, algorithm, selection, fitness function or preset.`;
  return findings.length > 0 ? findings : [{ subject, fault }];
}
