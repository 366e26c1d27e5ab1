import type { LevelSpec } from "@evolevel/contract";
import { abilitiesOf } from "../physics/abilities.js";
import { FLOOR, HURTS, WALL } from "../physics/stage.js";
import { createKernel } from "./kernel.js";
import type { Reach } from "./reach.js";

/** `Reach` in WebAssembly, for levels up to `TALLEST_FOR_BITS` rows. It is property-tested against the plain version. */
export function createFastReach(spec: LevelSpec): Reach {
  const { rows } = abilitiesOf(spec);
  const { list, search } = createKernel(spec);
  const [free, stands, reached] = [list("free"), list("stands"), list("reached")];
  const all = (1 << spec.height) - 1;
  list("wanted").fill(all);
  return {
    clear() {
      free.fill(all);
      stands.fill(0);
    },
    add(x, y, effect) {
      if (effect & FLOOR) stands[x] |= (1 << y) >> 1;
      if (effect & (WALL | HURTS)) free[x] &= ~(((1 << rows) - 1) << y);
    },
    search: (start) => search(start?.x ?? -1, start?.y ?? 0),
    isReached: (x, y, lowest = rows) => y >= 0 && (reached[x] & (((1 << lowest) - 1) << y)) !== 0,
  };
}
