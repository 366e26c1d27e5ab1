import type { Domain, Level } from "@evolevel/contract";
import { InputError } from "@evolevel/contract";
import { domainFor, suggest } from "@evolevel/contract/helpers";
import { formatsOf } from "./formats-of.js";

export interface Writing {
  readonly text: string;
  /** What the format could not hold. */
  readonly warnings: readonly string[];
}

/**
 * Writes a level as text.
 * @param format The name of one of the domain's formats. By default, the first that holds the level.
 * @throws InputError if the format is unknown, or cannot hold the level.
 */
export function writeLevel(domain: Domain, level: Level, format?: string): Writing {
  const formats = formatsOf(domainFor(domain, level.game));
  const names = Object.keys(formats);
  if (format !== undefined && !names.includes(format)) {
    throw new InputError(
      `This kind of level has no format ${JSON.stringify(format)}; ${suggest(format, names)}`,
    );
  }
  const name = format ?? names.find((one) => formats[one].holds?.(level) ?? true) ?? names[0];
  const warnings: string[] = [];
  try {
    return { text: formats[name].write(level, (warning) => warnings.push(warning)), warnings };
  } catch (cause) {
    throw cause instanceof SyntaxError ? new InputError(cause.message, { cause }) : cause;
  }
}
