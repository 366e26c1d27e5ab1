import type { Plugin } from "@evolevel/contract";
import manifest from "../package.json" with { type: "json" };
import { domain } from "./domain.js";
import { encoding } from "./encoding.js";
import { preset } from "./preset.js";

const plugin: Plugin = {
  name: manifest.name,
  version: manifest.version,
  apiVersion: 1,
  givesWay: ["tiles"],
  domains: { tiles: domain },
  encodings: { tiles: encoding },
  presets: { tiles: preset },
};

export default plugin;
