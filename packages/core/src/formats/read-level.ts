import type { Level } from "../contract/level.js";
import { InputError } from "../input-error.js";
import type { Registry } from "../plugins/registry.js";
import { formatsOf } from "./formats-of.js";

export interface Reading {
  readonly level: Level;
  /** The names of the domain and the format that the text turned out to be in. */
  readonly domain: string;
  readonly format: string;
  readonly warnings: readonly string[];
}

/** Reads a level of any domain, in the format that fits the text best. Throws an InputError. */
export function readLevel(registry: Registry, text: string): Reading {
  if (text.trim() === "") throw new InputError("It is empty, but should hold a level.");
  const candidates = [...registry.domains].flatMap(([domain, game]) =>
    Object.entries(formatsOf(game)).map(([format, reader]) => ({
      domain,
      format,
      reader,
      fit: reader.fit(text),
    })),
  );
  const best = candidates.reduce((leader, other) => (other.fit > leader.fit ? other : leader), candidates[0]);
  if (!best?.fit) throw new InputError("It holds no level: no line of it is made of tiles.");
  const warnings: string[] = [];
  try {
    const level = best.reader.read(text, (warning) => warnings.push(warning));
    return { level, domain: best.domain, format: best.format, warnings };
  } catch (cause) {
    throw cause instanceof SyntaxError ? new InputError(cause.message, { cause }) : cause;
  }
}
