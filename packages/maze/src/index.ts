import type { Plugin } from "@evolevel/contract";
import { maze } from "./domain.js";
import search from "./search.js";

export const workerModules = { [search.name]: "@evolevel/maze/search" };

const plugin: Plugin = { ...search, domains: { maze } };

export default plugin;
