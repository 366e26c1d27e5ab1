import { extname } from "node:path";
import { InputError } from "@evolevel/core";

const FORMATS_BY_EXTENSION: Readonly<Record<string, string>> = {
  ".png": "png",
  ".svg": "svg",
  ".tmj": "tiled",
  ".json": "tiled",
  ".tmx": "tmx",
};

export function isMapFormat(format: string): format is "tiled" | "tmx" {
  return format === "tiled" || format === "tmx";
}

/** `--to`, or else what the name of `--out` implies. */
export function formatOf({ to, out = "" }: { readonly to?: string; readonly out?: string }): string {
  const format = to ?? FORMATS_BY_EXTENSION[extname(out).toLowerCase()];
  if (!format) throw new InputError("--to is missing, but must name a format, such as mario-ai or png.");
  return format;
}

export function extensionOf(format: string): string {
  return Object.entries(FORMATS_BY_EXTENSION).find(([, name]) => name === format)?.[0] ?? ".txt";
}
