// The entry point of @evolevel/contract/helpers. It is for our own packages, and may change in any release.
export { domainFor } from "./domain-for.js";
export { atKey, messageOf } from "./errors.js";
export { MOVES, parseMoves } from "./moves.js";
export { sameBytes } from "./same-bytes.js";
export { settingsOf } from "./settings-of.js";
export { formatSize, parseSize } from "./size.js";
export { nearest, suggest } from "./suggest.js";
export { check, errorOf, onlyKeysOf, type Path, quote, UnknownKey } from "./validate.js";
