import type { Plugin } from "@evolevel/contract";
import manifest from "../package.json" with { type: "json" };
import { grid } from "./encoding.js";
import { presets } from "./presets.js";

const plugin: Plugin = {
  name: manifest.name,
  version: manifest.version,
  apiVersion: 1,
  encodings: { grid },
  presets,
};

export default plugin;
