import type { Art } from "@evolevel/contract";

/** The tiles are each user's own, so pictures say what the colours mean. */
const art: Art = { hasKey: true };

export default art;
