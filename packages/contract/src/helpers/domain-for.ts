import type { Domain } from "../domain.js";
import type { Values } from "../parameters.js";

/** The domain with a game's legend and metrics. One whose legend is fixed, or that is given no game, stays as it is. */
export function domainFor<Some extends Pick<Domain, "forGame">>(domain: Some, game?: Values): Some {
  return game && domain.forGame ? { ...domain, ...domain.forGame(game) } : domain;
}
