// The entry point of @evolevel/platformer/art.
import type { Art } from "@evolevel/contract";
import art from "./art-and-player.js";
import script from "./art-and-player.js?script";

export default { ...art, script } as Art;
