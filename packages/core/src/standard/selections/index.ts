import type { Selection } from "@evolevel/contract";
import { coinFlip } from "./coin-flip.js";
import { mix } from "./mix.js";
import { pairwise } from "./pairwise.js";
import { pool } from "./pool.js";
import { randomSelection } from "./random.js";
import { rank } from "./rank.js";
import { roulette } from "./roulette.js";
import { stochasticUniversal } from "./stochastic-universal.js";
import { tournament } from "./tournament.js";
import { truncation } from "./truncation.js";

export const selections: Readonly<Record<string, Selection>> = {
  tournament,
  truncation,
  roulette,
  pairwise,
  random: randomSelection,
  rank,
  "stochastic-universal": stochasticUniversal,
  pool,
  mix,
  "coin-flip": coinFlip,
};
