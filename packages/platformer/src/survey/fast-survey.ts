// The survey with each column as a few integers: bit y is row y, so `>> 1` moves a tile's news to the tile above
// it. Each line below is a rule of the plain survey for all rows at once, and the two are property-tested against
// each other. It takes levels of the course's twelve tiles that fit the fast reach and have no kept tiles.
import type { Level, LevelSpec, Metrics } from "@evolevel/core";
import { abilitiesOf } from "../physics/abilities.js";
import { createFastReach } from "../reach/fast-reach.js";
import * as Tile from "../tiles.js";
import { BLOCK, COIN, type Columns, END_MARGIN, ENEMY, LEDGE, PIPE, STEP, shapeOf } from "./survey.js";

const COURSE_TILES = Tile.FLAG_POLE + 1;

function countBits(bits: number): number {
  let count = 0;
  for (let rest = bits; rest !== 0; rest &= rest - 1) count++;
  return count;
}

/** Like a survey, but it returns false, and does nothing, for a level with other tiles. */
export function createFastSurvey(
  spec: LevelSpec,
): (level: Level, columns: Columns, metrics: Metrics) => boolean {
  const { width, height } = spec;
  const { tier, rows, jumpHeight } = abilitiesOf(spec);
  const reach = createFastReach(spec);
  const { free, stands, reached, wanted } = reach;
  const all = (1 << height) - 1;
  const bottom = 1 << (height - 1);
  const scale = 100 / width;
  const copy = new Uint8Array(4 * Math.ceil((width * height) / 4));
  const words = new Int32Array(copy.buffer);
  const columnOf = Int32Array.from(copy, (_, at) => at % width);
  const bitOf = Int32Array.from(copy, (_, at) => 1 << Math.floor(at / width));
  const byTile = new Int32Array(COURSE_TILES * width);
  const [ground, steps, ledges, blocks, pipes, floors, prizes, powers, enemies, coins] = Array.from(
    { length: 10 },
    () => new Int32Array(width),
  );

  /** Most of a level is sky, which passes four tiles at a time. */
  function transpose(tiles: Uint8Array): boolean {
    copy.set(tiles);
    byTile.fill(0);
    for (let word = 0; word < words.length; word++) {
      for (let at = 4 * word, four = words[word]; four !== 0; at++, four >>>= 8) {
        if ((four & 0xff) >= COURSE_TILES) return false;
        byTile[(four & 0xff) * width + columnOf[at]] |= bitOf[at];
      }
    }
    return true;
  }

  function findParts({ pile }: Columns): void {
    for (let x = 0, leftPipe = 0; x < width; x++) {
      const shown = x < width - 1 ? all : bottom;
      const solid = byTile[Tile.SOLID * width + x];
      const power = byTile[Tile.POWER_BLOCK * width + x];
      const prize = byTile[Tile.COIN_BLOCK * width + x] | power;
      const block = (solid | byTile[Tile.BRICK * width + x] | prize) & shown;
      const ownPipe = (byTile[Tile.PIPE_TOP * width + x] | byTile[Tile.PIPE_SHAFT * width + x]) & shown;
      const roof = block === all ? 0 : block & ~(block + 1);
      const pipe = (ownPipe | (leftPipe & ~block & shown)) & ~bottom;
      const floor = (block & ~roof) | ownPipe | pipe;
      pile[x] = Math.clz32(~(floor << (32 - height)));
      const piled = all & ~(all >> pile[x]);
      const hung = floor & ~pipe & ~piled;
      ground[x] = floor & bottom;
      steps[x] = piled & ~pipe & ~bottom;
      ledges[x] = hung & solid;
      blocks[x] = hung & ~solid;
      pipes[x] = pipe;
      floors[x] = floor;
      prizes[x] = prize & floor & ~bottom;
      powers[x] = power & hung;
      enemies[x] = byTile[Tile.ENEMY * width + x] & shown & ~pipe & ~bottom;
      coins[x] = byTile[Tile.COIN * width + x] & shown & ~pipe & ~bottom;
      leftPipe = ownPipe;

      let blocked = floor | roof;
      stands[x] = blocked >> 1;
      for (let row = 1; row < rows; row++) blocked |= blocked << 1;
      free[x] = all & ~blocked;
      reached[x] = 0;
      wanted[x] = stands[x] | coins[x] | (prizes[x] << 1);
    }
  }

  /** The rows of column x whose nearest structure to one side is close, and not more of the same. */
  function crowding(x: number, side: number): number {
    const near = floors[x + side];
    const farther = floors[x + 3 * side] & ~floors[x + 2 * side];
    const sameAt = (other: number): number =>
      (steps[x] & steps[other]) | (ledges[x] & ledges[other]) | (blocks[x] & blocks[other]);
    const touching = near & ~(sameAt(x + side) | (pipes[x] & pipes[x + side]));
    return touching | (~near & (floors[x + 2 * side] | (farther & ~sameAt(x + 3 * side))));
  }

  function misplacedInAir(x: number): number {
    const hung = ledges[x] | blocks[x];
    const right = ledges[x + 1] | blocks[x + 1];
    const beside = steps[x - 1] | pipes[x - 1] | steps[x + 1] | pipes[x + 1];
    let low = 0;
    for (let row = 1; row < tier; row++) low |= (floors[x] | beside) >> row;
    const thick = hung & right & ((hung & right) >> 1);
    const lone = ~(ledges[x - 1] | blocks[x - 1] | right | (hung << 1) | (hung >> 1));
    const unmoored = (prizes[x] | lone) & ~(floors[x] >> tier);
    return (hung & ~(hung >> 1) & low) | thick | (ledges[x] & lone) | (blocks[x] & unmoored);
  }

  function misplacedEnemies(x: number): number {
    let ahead = -1;
    for (let left = x - 3; left <= x; left++) ahead &= floors[left] & ~pipes[left];
    const queue = enemies[x - 1] & enemies[x - 2] & enemies[x - 3];
    return enemies[x] & (floors[x - 1] | floors[x + 1] | (floors[x] << 1) | ~(ahead >> 1) | queue);
  }

  function misplacedCoins(x: number): number {
    const beside = floors[x - 1] | floors[x + 1] | enemies[x - 1] | enemies[x + 1];
    const under = ground[x] | steps[x] | pipes[x] | enemies[x];
    const others = coins[x - 1] | coins[x + 1];
    return coins[x] & (beside | (floors[x] << 1) | (under >> 1) | ~(others | (others << 1) | (others >> 1)));
  }

  function misplaced(x: number): number {
    const structures = floors[x] & ~bottom;
    if (x < END_MARGIN || x >= width - 1 - END_MARGIN) return structures | enemies[x] | coins[x];
    let found = 0;
    if (structures !== 0)
      found = (structures & (crowding(x, 1) | crowding(x, -1))) | (steps[x] & (pipes[x] >> 1));
    if ((ledges[x] | blocks[x]) !== 0) found |= misplacedInAir(x);
    if (pipes[x] !== 0) {
      const base = (ground[x - 1] | steps[x - 1]) & (ground[x] | steps[x]) & (ground[x + 1] | steps[x + 1]);
      found |= pipes[x] & (~((base | pipes[x]) >> 1) | (pipes[x - 1] & pipes[x + 1]));
    }
    if (enemies[x] !== 0) found |= misplacedEnemies(x);
    return coins[x] !== 0 ? found | misplacedCoins(x) : found;
  }

  function changesAt(x: number): number {
    const parts = (steps[x] ^ steps[x - 1]) | (ledges[x] ^ ledges[x - 1]) | (floors[x] ^ floors[x - 1]);
    const kinds =
      (blocks[x] ^ blocks[x - 1]) | ((prizes[x] ^ prizes[x - 1]) & blocks[x]) | (powers[x] ^ powers[x - 1]);
    return countBits(parts | kinds | (enemies[x] ^ enemies[x - 1]) | (coins[x] ^ coins[x - 1]));
  }

  function sumUp(columns: Columns, metrics: Metrics): void {
    const { pile } = columns;
    let [pipeCount, prizeCount, brickCount, coinCount, ledgeCount, stepCount, enemyCount] = [
      0, 0, 0, 0, 0, 0, 0,
    ];
    let [gaps, changes, clutter, lostRewards, lostPlatforms, detourRewards, farthest] = [0, 0, 0, 0, 0, 0, 0];
    for (let x = 0; x < width; x++) {
      let touched = reached[x];
      for (let row = 1; row < rows; row++) touched |= touched >> 1;
      const stoodOn = floors[x] & ((reached[x] & stands[x]) << 1);
      if (touched !== 0) farthest = x;
      if (x > 0) changes += changesAt(x);
      if (pile[x] === 0 && (x === 0 || pile[x - 1] > 0)) gaps++;
      columns.footing[x] = pile[x] > 0 || stoodOn === 0 ? pile[x] : height - 31 + Math.clz32(stoodOn);
      columns.floors[x] = countBits(stoodOn);
      columns.enemies[x] = countBits(enemies[x]);
      columns.shapes[x] = shapeOf(floors[x], blocks[x], enemies[x], coins[x]);
      if (((floors[x] & ~bottom) | enemies[x] | coins[x]) === 0) {
        columns.parts[x] = columns.freeParts[x] = 0;
        continue;
      }

      const structures =
        (steps[x] ? 1 << STEP : 0) | (ledges[x] ? 1 << LEDGE : 0) | (blocks[x] ? 1 << BLOCK : 0);
      const others = (pipes[x] ? 1 << PIPE : 0) | (enemies[x] ? 1 << ENEMY : 0) | (coins[x] ? 1 << COIN : 0);
      columns.parts[x] = columns.freeParts[x] = structures | others;
      enemyCount += columns.enemies[x];
      pipeCount += countBits(pipes[x] & byTile[Tile.PIPE_TOP * width + x]);
      prizeCount += countBits(prizes[x]);
      brickCount += countBits((steps[x] | blocks[x]) & byTile[Tile.BRICK * width + x]);
      stepCount += countBits(steps[x] & byTile[Tile.SOLID * width + x]);
      ledgeCount += countBits(ledges[x]);
      coinCount += countBits(coins[x]);
      clutter += countBits(misplaced(x));
      lostRewards += countBits((coins[x] & ~touched) | (prizes[x] & ~(touched >> 1)));
      const platforms = (ledges[x] | (tier <= jumpHeight ? blocks[x] : 0)) & ~(floors[x] << 1);
      lostPlatforms += countBits(platforms & ~(touched << 1));
      if (columns.floors[x] < 2) continue;
      const second = 31 - Math.clz32(stoodOn & ~(1 << (31 - Math.clz32(stoodOn))));
      detourRewards += countBits((coins[x] | (prizes[x] & blocks[x])) & ((1 << second) - 1));
    }
    metrics.gapDensity = gaps * scale;
    metrics.enemyDensity = enemyCount * scale;
    metrics.pipeDensity = pipeCount * scale;
    metrics.questionDensity = prizeCount * scale;
    metrics.brickDensity = brickCount * scale;
    metrics.coinDensity = coinCount * scale;
    metrics.ledgeDensity = ledgeCount * scale;
    metrics.stepDensity = stepCount * scale;
    metrics.changeDensity = changes * scale;
    metrics.detourRewards = detourRewards * scale;
    metrics.enemyKinds = Math.sign(enemyCount);
    metrics.clutter = clutter;
    metrics.unreachableRewards = lostRewards;
    metrics.unreachablePlatforms = lostPlatforms;
    metrics.playShortfall = Math.max(0, width - 2 - farthest);
  }

  return ({ tiles }, columns, metrics) => {
    if (!transpose(tiles)) return false;
    findParts(columns);
    const start = tiles.indexOf(Tile.START);
    reach.search(start < 0 ? undefined : { x: start % width, y: Math.floor(start / width) });
    sumUp(columns, metrics);
    metrics.platformDensity = metrics.plantDensity = metrics.cannonDensity = 0;
    metrics.spikeDensity = metrics.secretDensity = 0;
    return true;
  };
}
