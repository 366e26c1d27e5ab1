// The entry point of @evolevel/core/internal. It is for our own packages, and may change in any release.
export { median } from "./common/summary.js";
export { isBusy, renameWhenFree } from "./node/storage/rename-when-free.js";
