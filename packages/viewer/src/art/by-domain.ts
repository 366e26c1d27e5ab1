import { legendArt } from "./legend-painting.js";
import { mazeArt } from "./maze-art.js";
import type { Art } from "./painter.js";
import { platformerArt } from "./platformer-art.js";

const ART = new Map<string, Art>([
  ["platformer", platformerArt],
  ["maze", mazeArt],
]);

/** A domain's own art, or else its legend's colours. */
export function artOf(domain: string): Art {
  return ART.get(domain) ?? legendArt;
}
