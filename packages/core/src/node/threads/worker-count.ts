import { availableParallelism } from "node:os";
import { check } from "../../common/validate.js";
import { numberSchema } from "../../setup/config/parameter-schema.js";

const MOST_WORKERS = 1024;

export function resolveWorkers(workers: number = availableParallelism()): number {
  return check(numberSchema({ min: 1, max: MOST_WORKERS, integer: true }), workers, ["workers"]);
}
