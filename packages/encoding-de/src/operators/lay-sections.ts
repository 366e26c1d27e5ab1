import type { Initialise, Shape } from "@evolevel/contract";
import {
  DEMES_PER_LEVEL,
  LEVEL_KINDS,
  type LevelKind,
  mixedKinds,
  THEMES_PER_KIND,
} from "@evolevel/platformer/search";
import { boundsOf, scaleToWidth } from "../bounds.js";
import { DANGER, FULL, LEVEL_KIND, STAGE, THEME } from "../element-list.js";
import { SECTION } from "../kinds/index.js";
import { addElement } from "./add-element.js";

/** The number of columns before the first section, and the width of the last section. */
const OPENING = 13;
const ENDING = 27;
/** How far the number of sections may differ from the usual number, as a share of that number. */
const LEEWAY = 0.15;

/**
 * Lays a row of random sections, about `usual` per 200 columns. The kind and the theme depend on the individual's place
 * in the population, so that each deme has one kind and one theme, and none dies out.
 */
export function sectionLayer(usual: number, shape: Shape): Initialise {
  const { width, campaign } = shape;
  const bounds = boundsOf(shape);
  const names = bounds.kind === "mixed" ? mixedKinds(shape) : [bounds.kind as LevelKind];
  const kinds = names.map((name) => LEVEL_KINDS.indexOf(name));
  const demes = campaign ? Math.ceil(DEMES_PER_LEVEL * campaign) : kinds.length * THEMES_PER_KIND;
  const [fewest, most] = [1 - LEEWAY, 1 + LEEWAY].map((share) =>
    Math.max(1, scaleToWidth(usual * share, width)),
  );
  const first = Math.min(OPENING, width >> 2);
  const last = Math.max(first, width - ENDING);
  return (genome, random, place = 0) => {
    // The small addition keeps a deme's first slot out of the deme before it.
    const deme = Math.floor(place * demes + 1e-9);
    // In a campaign, neighbouring demes differ in kind. Otherwise the demes of a kind are adjacent, in case the run has
    // fewer.
    const [kind, theme] = campaign ? [deme, deme / kinds.length] : [deme / THEMES_PER_KIND, deme];
    genome[LEVEL_KIND] = kinds[Math.floor(kind) % kinds.length];
    genome[THEME] = Math.floor(theme) % THEMES_PER_KIND;
    genome[STAGE] = campaign ? Math.round(place * FULL) : 0;
    genome[DANGER] = random.between(0, FULL);
    const count = random.between(fewest, most);
    for (let section = 0; section < count; section++) {
      const jitter = section > 0 && section < count - 1 ? random.between(-25, 25) / 100 : 0;
      const x = first + Math.round(((section + jitter) * (last - first)) / Math.max(1, count - 1));
      addElement(genome, x, SECTION, bounds, random);
    }
  };
}
