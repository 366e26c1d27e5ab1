// The entry point of @evolevel/core/testing.

export { registryOf } from "../setup/registry/registry-of.js";
export { checkEncoding } from "./check-encoding.js";
export { checkPlugin } from "./check-plugin.js";
export type { Finding } from "./finding.js";
export type { CheckOptions } from "./options.js";
export { Workbench, type WorkbenchOptions } from "./workbench.js";
