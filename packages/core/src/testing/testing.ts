// The entry point of @evolevel/core/testing.

export { registryOf } from "../setup/registry/registry-of.js";
export { type CheckOptions, checkEncoding, type Finding } from "./check-encoding.js";
export { checkPlugin } from "./check-plugin.js";
export { Workbench, type WorkbenchOptions } from "./workbench.js";
