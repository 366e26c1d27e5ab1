import type { Art } from "@evolevel/contract";
import { levelArt } from "./art/level-art.js";
import { player } from "./player/player.js";

const art: Art = { ...levelArt, player };

export default art;
