// The entry point of @evolevel/core/testing.
export { type CheckOptions, checkEncoding, type Finding } from "./check-encoding.js";
export { checkPlugin } from "./check-plugin.js";
export { registryOf } from "./registry-of.js";
export { Workbench, type WorkbenchOptions } from "./workbench.js";
