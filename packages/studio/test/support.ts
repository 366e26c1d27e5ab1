import { registryOf } from "@evolevel/core/browser";
import plugins from "../../cli/dist/built-in-plugins.js";

export const registry = registryOf(...plugins);
