import { extname } from "node:path";
import { InputError } from "@evolevel/core";
import { warn } from "../terminal/output.js";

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
  const implied = FORMATS_BY_EXTENSION[extname(out).toLowerCase()];
  const format = to ?? implied;
  if (!format) throw new InputError("--to is missing, but must name a format, such as mario-ai or png.");
  if (implied && implied !== format) warn(`--to is ${format}, but the name ${out} suggests ${implied}.`);
  return format;
}

export function extensionOf(format: string): string {
  return Object.entries(FORMATS_BY_EXTENSION).find(([, name]) => name === format)?.[0] ?? ".txt";
}
