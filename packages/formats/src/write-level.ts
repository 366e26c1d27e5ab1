import type { Domain, Format, Level, TilesetOptions, Warn, WrittenMap } from "@evolevel/contract";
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
  const name = format ?? names.find((one) => formats[one].holds?.(level) ?? true) ?? names[0];
  return withWarnings((warn) => ({ text: formatNamed(formats, name).write(level, warn) }));
}

/** Writes a level as a file for other programs. A map also names the picture of its tileset. */
export function exportLevel(
  format: Format,
  level: Level,
  options: TilesetOptions = {},
): Writing & Partial<WrittenMap> {
  return withWarnings(
    (warn) =>
      format.writeMap?.(level, options, warn) ?? {
        text: format.write(level, warn).replaceAll("\n", format.lineEnd ?? "\n"),
      },
  );
}

/** @throws InputError if there is no such format. */
export function formatNamed(formats: Readonly<Record<string, Format>>, name: string): Format {
  if (Object.hasOwn(formats, name)) return formats[name];
  throw new InputError(
    `This kind of level has no format ${JSON.stringify(name)}; ${suggest(name, Object.keys(formats))}`,
  );
}

function withWarnings<Written>(write: (warn: Warn) => Written): Written & Pick<Writing, "warnings"> {
  const warnings: string[] = [];
  try {
    return { ...write((warning) => warnings.push(warning)), warnings };
  } catch (cause) {
    throw cause instanceof SyntaxError ? new InputError(cause.message, { cause }) : cause;
  }
}
