import { details, element } from "@evolevel/viewer/parts";
import { panel } from "../controls.js";

const KEYS: readonly (readonly [keys: string, what: string])[] = [
  ["P", "play from the cursor, and come back"],
  ["B E S M", "paint, erase, select, pan"],
  ["Arrows", "move the cursor; with Shift, select"],
  ["Space, Delete", "paint or erase there"],
  ["H", "select the whole height"],
  ["L, F", "lock, free"],
  ["R", "evolve only the selection"],
  ["G, N", "more like the picks, new ideas"],
  ["+ − 0", "zoom"],
  ["Ctrl+Z, Ctrl+Y", "undo, redo"],
];

export function helpPanel(): HTMLElement {
  const rows = KEYS.flatMap(([keys, what]) => [element("dt", "", keys), element("dd", "", what)]);
  return panel("Keys", "keys", details("Keys", element("dl", "", ...rows)));
}
