import { Stream } from "../common/stream.js";
import type { Random } from "../contract/random.js";

/** One seed has many streams. */
export function seededRandom(seed: number, stream: number = 0): Random {
  return new Stream().open({ seed, island: 0, generation: 0 }, stream);
}
