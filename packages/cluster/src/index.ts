export { Coordinator, type CoordinatorOptions } from "./coordinator.js";
export type { RedisAddress } from "./redis.js";
export { type ServeOptions, serve } from "./serve.js";
