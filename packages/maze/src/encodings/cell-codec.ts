import type { Codec, Size } from "@evolevel/contract";
import { standardMarks } from "../marks.js";

export type CellSettings = { checkpoints: boolean };

/** The genome is the tiles. */
export function createCellCodec({ checkpoints }: CellSettings, size: Size): Codec {
  return {
    genomeBytes: size.width * size.height,
    marks: standardMarks(size, checkpoints),
    decode: (genome, level) => level.tiles.set(genome),
    encode: (level, genome) => genome.set(level.tiles),
  };
}
