// The entry point of @evolevel/contract: the types that plug-ins implement.
export type * from "./algorithm.js";
export type * from "./config.js";
export type * from "./domain.js";
export type * from "./encoding.js";
export type * from "./fitness.js";
export type * from "./format.js";
export { InputError } from "./input-error.js";
export type * from "./kept.js";
export type * from "./level.js";
export type * from "./operators.js";
export type * from "./parameters.js";
export type * from "./plugin.js";
export type * from "./random.js";
export type * from "./referee.js";
export type * from "./selection.js";
export type * from "./tiled.js";
