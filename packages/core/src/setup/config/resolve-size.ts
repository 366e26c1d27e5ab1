import { type Encoding, InputError } from "@evolevel/contract";
import { check, formatSize } from "@evolevel/contract/helpers";
import * as z from "zod";

const SIZE = /^\s*(\d+)\s*[x×]\s*(\d+)\s*$/i;
const EXPECTED = 'a width and a height, such as "200x16"';
const ANY_SIZE = { min: { width: 1, height: 1 }, max: { width: 10_000, height: 10_000 } };

/** Returns the number of tiles in an unchecked size, or 0 if the input is not a size. */
export function tilesOf(input: unknown): number {
  const [, width = 0, height = 0] = (typeof input === "string" && SIZE.exec(input)) || [];
  return Number(width) * Number(height);
}

export function resolveSize(input: unknown, encodingName: string, { sizes = ANY_SIZE }: Encoding): string {
  const text = check(z.string(EXPECTED).regex(SIZE, EXPECTED), input, ["size"]);
  const [width, height] = text.split(/[x×]/i).map(Number);
  const { min, max } = sizes;
  if (width >= min.width && height >= min.height && width <= max.width && height <= max.height) {
    return formatSize({ width, height });
  }
  throw new InputError(
    `size is ${text.trim()}, but the encoding "${encodingName}" makes levels from ${formatSize(min)} to ${formatSize(max)}.`,
    { key: "size" },
  );
}
