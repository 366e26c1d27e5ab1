import { expect, test } from "vitest";
import { drawBlank } from "../../src/blank.js";
import { PIECES } from "../../src/pieces/pieces.js";
import { repair } from "../../src/repair.js";
import { rowsOf } from "../support.js";

test("each piece draws its shape, on what lies under it", () => {
  const level = { width: 48, height: 11, tiles: new Uint8Array(48 * 11) };
  drawBlank(level);
  for (const [name, x, ...values] of [
    ["pit", 2, 3],
    ["ledge", 7, 3, 3, 2],
    ["steps", 16, 3, 1, 3],
    ["pillar", 26, 2, 1],
    ["lowPipe", 29, 3],
    ["blockRun", 34, 5, 1, 0],
    ["blockRun", 35, 3, 2, 1],
    ["patrol", 10, 2, 1, 1],
    ["patrol", 36, 3, 2, 0],
    ["coinRun", 2, 3, 1],
    ["coinRun", 29, 2, 2],
  ]) {
    PIECES.find((piece) => piece.name === name).draw(level, x, Uint8Array.from(values), 0);
  }
  repair(level);
  expect(rowsOf(level).slice(2)).toEqual([
    "-----------------------------------BMB---------v",
    "-----------------------------------------------f",
    "-----------------------------------------------f",
    "-----------------------------oo----------------f",
    "--ooo-----EE----------------------B?B?B--------f",
    "---------XXX------X--X-------T-----------------f",
    "-----------------XX--XX---X--|-----------------f",
    "m---------------XXX--XXX--X--|------E-E-E------X",
    "XX---XX-------XXXXX--XXXXXXXXXXXXXXXXXXXXXXXXXXX",
  ]);
});
