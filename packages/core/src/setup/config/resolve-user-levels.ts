import { type Config, InputError } from "@evolevel/contract";
import type { Given } from "./config-schema.js";

/** With their line ends escaped, the levels must still fit in a config file. */
const MOST_CHARACTERS = 500_000;

/** Checks that the keys for the user's own levels fit together, and leaves out those that are empty. */
export function resolveUserLevels(given: Given): Pick<Config, "like" | "start" | "keep" | "redo"> {
  const { like, start, keep, redo, population } = given;
  const characters = [...like, ...start, keep ?? ""].join("").length;
  if (characters > MOST_CHARACTERS) {
    throw new InputError(
      `like, start and keep hold ${characters} characters, but must be at most ${MOST_CHARACTERS} characters in all.`,
    );
  }
  if (start.length > population)
    throw new InputError(`start lists ${start.length} levels, but the population is only ${population}.`, {
      key: "start",
    });
  if (keep !== undefined && redo.length === 0)
    throw new InputError("keep needs a redo that says which columns to make anew, such as 57..141.", {
      key: "keep",
    });
  if (keep === undefined && redo.length > 0)
    throw new InputError("redo needs a keep that gives the level whose other tiles stay.", { key: "redo" });
  return {
    ...(like.length > 0 && { like }),
    ...(start.length > 0 && { start }),
    ...(keep !== undefined && { keep, redo }),
  };
}
