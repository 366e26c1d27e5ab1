export type { RedisAddress } from "./address.js";
export { Coordinator, type CoordinatorOptions } from "./coordinator.js";
export { type ServeOptions, serve } from "./serve.js";
