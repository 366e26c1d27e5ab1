import { measureLevel, readLevel, registryOf, resolveGame } from "@evolevel/core";
import plugin from "../src/index.js";

export const registry = registryOf(plugin);
export const domain = registry.domains.get("tiles");
export const gameOf = (legend) => resolveGame(registry, "tiles", { legend });

export const VAULT = [
  { name: "floor", symbol: "." },
  { name: "wall", symbol: "#", solid: true },
  { name: "hero", symbol: "H", min: 1, max: 1 },
  { name: "chest", symbol: "C", solid: true, min: 1, max: 2 },
  { name: "coin", symbol: "o" },
];

export const levelOf = (...rows) =>
  readLevel(registry.forGame("tiles", gameOf(VAULT)), rows.join("\n")).level;
export const measure = (...rows) => measureLevel(domain, levelOf(...rows));
