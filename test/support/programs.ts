import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The path of the first of some programs that is installed. Without one, the test says so and skips. */
export function needProgram(context, ...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const path = names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (path) return path;
  const message = `this test needs ${names.join(" or ")} on the PATH`;
  if (process.env.CI) throw new Error(message);
  return context.skip(message);
}
