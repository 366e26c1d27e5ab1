import type { Parameter, Size } from "@evolevel/contract";

/** For each symmetry, whether each of its images is mirrored across, and mirrored down. */
const IMAGES: Readonly<Record<string, readonly (readonly [across: boolean, down: boolean])[]>> = {
  none: [],
  mirror: [[true, false]],
  flip: [[false, true]],
  both: [
    [true, false],
    [false, true],
    [true, true],
  ],
  rotation: [[true, true]],
};

export const SYMMETRY: Parameter<string> = {
  description:
    "mirror makes left and right alike, flip makes top and bottom alike, and rotation is a half turn",
  default: "none",
  choices: Object.keys(IMAGES),
  isOptional: true,
};

/** For each image of a symmetry, a table of the cell that each cell is copied to. */
export function imagesOf({ width, height }: Size, symmetry = "none"): Int32Array[] {
  return IMAGES[symmetry].map(([across, down]) =>
    new Int32Array(width * height).map((_, at) => {
      const [x, y] = [at % width, Math.floor(at / width)];
      return (down ? height - 1 - y : y) * width + (across ? width - 1 - x : x);
    }),
  );
}
