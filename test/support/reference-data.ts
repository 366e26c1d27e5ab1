import { readFileSync } from "node:fs";
import { join } from "node:path";

const folder = process.env.EVOLEVEL_REFERENCE_DATA;

/** The path of reference data that the repository may not hold. Without it, the test says so and skips. */
export function referencePath(context, ...parts) {
  if (!folder) context.skip("set EVOLEVEL_REFERENCE_DATA to the folder of reference levels to run this");
  return join(folder, ...parts);
}

/** The files that a folder's expected.json lists, each with its text and its entry. */
export function expectedCases(path) {
  const entries = Object.entries(JSON.parse(readFileSync(join(path, "expected.json"), "utf8")));
  return entries.map(([file, expected]) => ({
    file,
    text: readFileSync(join(path, file), "utf8"),
    expected,
  }));
}
