import type { Plugin } from "@evolevel/contract";
import { platformer } from "./domain.js";
import search from "./search.js";

export * from "./search.js";

export const workerModules = { [search.name]: "@evolevel/platformer/search" };

const plugin: Plugin = { ...search, domains: { platformer } };

export default plugin;
