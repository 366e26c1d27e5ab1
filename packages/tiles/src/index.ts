import type { Plugin } from "@evolevel/contract";
import manifest from "../package.json" with { type: "json" };
import { domain } from "./domain.js";
import { encoding } from "./encoding.js";
import { keysEncoding } from "./keys/encoding.js";
import { keysPreset } from "./keys/preset.js";
import { preset } from "./preset.js";
import { sokobanEncoding } from "./sokoban/encoding.js";
import { sokobanPreset } from "./sokoban/preset.js";

const plugin: Plugin = {
  name: manifest.name,
  version: manifest.version,
  apiVersion: 1,
  givesWay: ["tiles", "sokoban", "keys"],
  domains: { tiles: domain },
  encodings: { tiles: encoding, sokoban: sokobanEncoding, keys: keysEncoding },
  presets: { tiles: preset, sokoban: sokobanPreset, keys: keysPreset },
};

export default plugin;
