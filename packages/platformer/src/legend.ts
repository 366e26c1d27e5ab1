import type { TileKind } from "@evolevel/core";

/** In the order of tiles.ts, with the symbols of the course format. */
export const LEGEND: readonly TileKind[] = [
  { name: "empty", symbol: "-", colour: "#9fd8f5" },
  { name: "solid", symbol: "X", colour: "#7a5238" },
  { name: "brick", symbol: "B", colour: "#c8643c" },
  { name: "coinBlock", symbol: "?", colour: "#f0a81e" },
  { name: "powerBlock", symbol: "M", colour: "#a45ae0" },
  { name: "coin", symbol: "o", colour: "#fff066" },
  { name: "pipeTop", symbol: "T", colour: "#3cc05a" },
  { name: "pipeShaft", symbol: "|", colour: "#28964a" },
  { name: "enemy", symbol: "E", colour: "#e0283c" },
  { name: "start", symbol: "m", colour: "#2850dc" },
  { name: "flagTop", symbol: "v", colour: "#ff5a96" },
  { name: "flagPole", symbol: "f", colour: "#ffffff" },
];
