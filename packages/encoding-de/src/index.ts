import type { Plugin } from "@evolevel/contract";
import manifest from "../package.json" with { type: "json" };
import { de } from "./encoding.js";
import { presets } from "./presets.js";

const plugin: Plugin = {
  name: manifest.name,
  version: manifest.version,
  apiVersion: 1,
  givesWay: ["adventure", "develop", "tune"],
  encodings: { de },
  presets,
};

export default plugin;
