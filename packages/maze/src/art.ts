// The entry point of @evolevel/maze/art.
import type { Art } from "@evolevel/contract";
import art from "./art/maze-art.js";
import script from "./art/maze-art.js?script";

export default { ...art, script } as Art;
