// The entry point of @evolevel/tiles/art.
import type { Art } from "@evolevel/contract";
import art from "./art/tiles-art.js";
import script from "./art/tiles-art.js?script";

export default { ...art, script } as Art;
