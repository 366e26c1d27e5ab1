import { isDeepStrictEqual } from "node:util";
import { messageOf } from "../common/input-error.js";
import { evolve } from "../node/evolve.js";
import { resolveConfig } from "../setup/config/resolve-config.js";
import type { Registry } from "../setup/registry/registry.js";
import { type CheckOptions, checkEncoding, type Finding } from "./check-encoding.js";
import { HANG_SECONDS } from "./watch.js";

const TRIAL_POPULATION = 64;

/** A short run reaches what the laws of an encoding cannot: fitness functions, selections and algorithms. */
async function checkPreset(registry: Registry, preset: string, seed: number): Promise<Finding> {
  const subject = `preset "${preset}"`;
  try {
    const whole = resolveConfig(registry, { preset });
    const population = Math.min(whole.population, TRIAL_POPULATION * whole.islands);
    const config = {
      ...whole,
      seed,
      population,
      runs: 1,
      levels: 2,
      hangSeconds: HANG_SECONDS,
      stop: { generations: 3 },
      delivery: { beaten: false },
    };
    const trace = async (workers: number): Promise<unknown[]> => {
      const seen: unknown[] = [];
      const { levels } = await evolve(registry, config, {
        workers,
        onGeneration: ({ seconds: _, ...generation }) => seen.push(generation),
      });
      return [...seen, ...levels];
    };
    if (isDeepStrictEqual(await trace(1), await trace(2))) return { subject };
    return {
      subject,
      fault:
        "It gives different results on one worker and on two, so something in it is not seeded or keeps state.",
    };
  } catch (error) {
    return { subject, fault: messageOf(error) };
  }
}

/** Checks a plug-in's encodings, the operators that it adds to others, and its presets. */
export async function checkPlugin(
  registry: Registry,
  name: string,
  options: CheckOptions = {},
): Promise<Finding[]> {
  const { encodings, operators, presets } = registry.plugins.find((plugin) => plugin.name === name) ?? {};
  const findings = Object.keys({ ...encodings, ...operators }).flatMap((encoding) =>
    checkEncoding(registry, encoding, { ...options, owner: name }).map((finding) => ({
      ...finding,
      subject: `${encoding} ${finding.subject}`,
    })),
  );
  for (const preset of Object.keys(presets ?? {}))
    findings.push(await checkPreset(registry, preset, options.seed ?? 1));
  return findings;
}
