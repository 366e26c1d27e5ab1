import { expect, test } from "vitest";
import { evolevel } from "../../packages/cli/test/support.js";

test("the tiles plug-in passes check, with the encodings that need a legend of their own", {
  timeout: 600_000,
}, async () => {
  const { code, stdout } = await evolevel("packages/cli", "check @evolevel/tiles --cases 20 --seed 1");
  expect([code, stdout]).toEqual([
    0,
    expect.stringMatching(/ok +sokoban mutation "reshape".*ok +keys metrics.*, 0 faults/s),
  ]);
});
