// Evolves levels in a Web Worker, so that the game never waits for the search.
import { type ConfigInput, evolve, registryOf } from "@evolevel/core/browser";
import de from "@evolevel/encoding-de";
import platformer from "@evolevel/platformer";

const registry = registryOf(platformer, de);

addEventListener("message", ({ data: config }: MessageEvent<ConfigInput>) => {
  evolve(registry, config).then(({ levels }) => postMessage(levels), reportError);
});
