import type { Random } from "@evolevel/contract";
import { Stream } from "../common/stream.js";

/** One seed has many streams. */
export function seededRandom(seed: number, stream: number = 0): Random {
  return new Stream().open({ seed, island: 0, generation: 0 }, stream);
}
