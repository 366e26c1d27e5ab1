import { expect, onTestFinished, test, vi } from "vitest";

/** The lines that a terminal shows after some output. It knows the cursor moves and erasures of the bar. */
function screenAfter(output) {
  const lines = [];
  let row = 0;
  const [first, ...parts] = output.split("\x1b[");
  for (const part of [`m${first}`, ...parts]) {
    const [, count, command, text] = part.match(/^([?\d]*)([A-Za-z])(.*)$/s);
    if (command === "A") row -= Number(count || 1);
    if (command === "B") row += Number(count || 1);
    if (command === "K" && count === "2") lines[row] = "";
    for (const character of text) {
      if (character === "\n") row++;
      else lines[row] = (lines[row] ?? "") + character;
    }
  }
  return lines.filter(Boolean);
}

test("what is told while the progress bar is up stays on the screen, above one bar", async () => {
  let output = "";
  function write(text) {
    output += text;
    return true;
  }
  const terminal = { isTTY: true, columns: 100, rows: 24, write };
  vi.spyOn(process, "stderr", "get").mockReturnValue(terminal);
  vi.spyOn(process, "stdout", "get").mockReturnValue(terminal);
  vi.stubEnv("TERM", "xterm");
  // The modules look for a terminal as they load, so this test shares them with no other.
  vi.resetModules();
  onTestFinished(() => void vi.restoreAllMocks().unstubAllEnvs().resetModules());
  const { print, tell, warn } = await import("../src/terminal/output.js");
  const { showProgress } = await import("../src/terminal/progress.js");

  const progress = showProgress({ generations: 9 });
  const reach = (generation) =>
    progress.update({ generation, evaluations: 10 * generation, seconds: generation, best: 1, mean: 0 });
  const barAt = (generation) => [
    expect.stringContaining("█"),
    expect.stringContaining(`generation ${generation}/9`),
  ];
  reach(1);
  tell("A worker has joined.");
  expect(screenAfter(output)).toEqual(["A worker has joined.", ...barAt(1)]);
  reach(2);
  warn("two\nlines");
  print("A result.");
  reach(3);
  progress.finish();
  tell("Done.");
  expect(screenAfter(output)).toEqual([
    ...["A worker has joined.", "warning: two", "lines", "A result."],
    ...barAt(3),
    "Done.",
  ]);
});
