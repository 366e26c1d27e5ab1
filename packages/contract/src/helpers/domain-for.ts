import type { Domain } from "../domain.js";
import type { Values } from "../parameters.js";

/** Returns the domain with a game's legend and metrics. Without a game or a `forGame`, the domain is unchanged. */
export function domainFor<Some extends Pick<Domain, "forGame">>(domain: Some, game?: Values): Some {
  return game && domain.forGame ? { ...domain, ...domain.forGame(game) } : domain;
}
