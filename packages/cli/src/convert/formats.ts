import { extname } from "node:path";
import { type Format, InputError, type Registry } from "@evolevel/core";
import { renderPng, renderSvg } from "@evolevel/viewer/node";
import { ownFormatsOf } from "../files/file-games.js";
import { warn } from "../terminal/output.js";

export const PICTURES = new Map([
  ["png", renderPng],
  ["svg", renderSvg],
] as [string, typeof renderPng | typeof renderSvg][]);

/** The file extensions of each format. */
function extensionsOf(registry: Registry): Map<string, readonly string[]> {
  return new Map([
    ...[...ownFormatsOf(registry), ...registry.formats].map(
      ([name, { extensions = [] }]) => [name, extensions] as const,
    ),
    ...Array.from(PICTURES.keys(), (name) => [name, [`.${name}`]] as const),
  ]);
}

/** The format that `--to` names, or else the one implied by the extension of `--out`. ".txt" implies none. */
export function formatOf(
  registry: Registry,
  { to, out = "" }: { readonly to?: string; readonly out?: string },
): string {
  const extension = extname(out).toLowerCase();
  const implied = [...extensionsOf(registry)].flatMap(([name, own]) =>
    extension !== ".txt" && own.includes(extension) ? name : [],
  );
  const format = to ?? implied[0];
  if (!format) throw new InputError("--to is missing, but must name a format, such as mario-ai or png.");
  if (implied.length > 0 && !implied.includes(format))
    warn(`--to is ${format}, but the name ${out} suggests ${implied[0]}.`);
  return format;
}

export function extensionOf(registry: Registry, format: string): string {
  return extensionsOf(registry).get(format)?.[0] ?? ".txt";
}

/** The formats of editors' maps, which draw their tiles from a tileset. */
export function mapFormatsOf(registry: Registry): string[] {
  const all = registry.domains.names.flatMap((domain) => Object.entries(registry.formatsOf(domain)));
  return [...new Set(all.flatMap(([name, { writeMap }]) => (writeMap ? name : [])))];
}

/** Returns the function that makes a collection in a format, if the format has collections. */
export function joinOf(registry: Registry, name: string): Format["join"] {
  const all = registry.domains.names.map((domain) => registry.formatsOf(domain)[name]);
  const format = all.find((one) => one?.join);
  return format?.join?.bind(format);
}
