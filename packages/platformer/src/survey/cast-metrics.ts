import type { Level, Metrics } from "@evolevel/contract";
import { CANNON, PLANT_PIPE, PLATFORM } from "../tiles.js";
import type { Features } from "./features.js";
import type { FreeArea } from "./free-area.js";
import { ENEMY, LEDGE, SECRET, SPIKES } from "./parts.js";

/** How much the free area has of the things that the course's twelve tiles lack. */
export function measureCast(
  { parts, things, thingCount }: Features,
  { isKept, densityScale }: FreeArea,
  { tiles }: Level,
  metrics: Metrics,
): void {
  let platforms = 0;
  let plants = 0;
  let cannons = 0;
  let spikes = 0;
  let secrets = 0;
  // A bit for each enemy's tile. A shift wraps at 32, and no two enemies lie that far apart in the legend.
  let kinds = 0;
  for (let thing = 0; thing < thingCount; thing++) {
    const at = things[thing];
    if (isKept[at]) continue;
    if (parts[at] === ENEMY) kinds |= 1 << tiles[at];
    else if (parts[at] === SPIKES) spikes++;
    else if (parts[at] === SECRET) secrets++;
    else if (parts[at] === LEDGE && tiles[at] === PLATFORM) platforms++;
    else if (tiles[at] === PLANT_PIPE) plants++;
    else if (tiles[at] === CANNON) cannons++;
  }
  metrics.platformDensity = platforms * densityScale;
  metrics.plantDensity = plants * densityScale;
  metrics.cannonDensity = cannons * densityScale;
  metrics.spikeDensity = spikes * densityScale;
  metrics.secretDensity = secrets * densityScale;
  for (metrics.enemyKinds = 0; kinds !== 0; kinds &= kinds - 1) metrics.enemyKinds++;
}
