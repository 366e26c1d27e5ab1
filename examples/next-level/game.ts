// An endless game. While one level is played, a Web Worker evolves the next, a little harder.
import type { ConfigInput, DeliveredLevel, Level } from "@evolevel/core/browser";
import {
  createStage,
  enemyAt,
  JUMP,
  LEFT,
  parseKeys,
  RIGHT,
  RUN,
  startGame,
  stepGame,
  TICKS_PER_SECOND,
  TILE_PIXELS,
  Tile,
} from "@evolevel/platformer/physics";

/** The bundle of worker.ts, which build.js puts here so that the page is one file. */
declare const WORKER_SOURCE: string;

const KEYS: Readonly<Record<string, number>> = { ArrowLeft: LEFT, ArrowRight: RIGHT, Shift: RUN, " ": JUMP };

const worker = new Worker(URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" })));
const status = document.querySelector("output") as HTMLOutputElement;
const watching = document.querySelector("input") as HTMLInputElement;
const canvas = document.querySelector("canvas") as HTMLCanvasElement;
const pen = canvas.getContext("2d") as CanvasRenderingContext2D;

let held = 0;
addEventListener("keydown", (event) => {
  held |= KEYS[event.key] ?? 0;
  if (event.key in KEYS) event.preventDefault();
});
addEventListener("keyup", ({ key }) => {
  held &= ~(KEYS[key] ?? 0);
});

function makeLevel(number: number): Promise<DeliveredLevel> {
  const config: ConfigInput = {
    preset: "platformer",
    seed: number,
    size: "60x16",
    levels: 1,
    population: 64,
    fitness: { difficulty: Math.min(1, number / 10) },
  };
  worker.postMessage(config);
  return new Promise((resolve, reject) => {
    worker.onmessage = ({ data: [delivered] }) => resolve(delivered);
    worker.onerror = reject;
  });
}

function box(colour: string, x: number, y: number, width: number, height: number): void {
  pen.fillStyle = colour;
  pen.fillRect(Math.round(x), Math.round(y), width, height);
}

function drawTiles({ width, height, tiles }: Level, solid: Uint8Array): void {
  box("#bfe3f7", 0, 0, width * TILE_PIXELS, height * TILE_PIXELS);
  for (const [at, tile] of tiles.entries()) {
    const [x, y] = [(at % width) * TILE_PIXELS, Math.floor(at / width) * TILE_PIXELS];
    if (solid[at]) box("#5b4a63", x, y, TILE_PIXELS, TILE_PIXELS);
    else if (tile === Tile.COIN) box("#f0a81e", x + 5, y + 5, 6, 6);
    else if (tile >= Tile.FLAG_TOP) box("#2fae66", x + 6, y, 4, TILE_PIXELS);
  }
}

/** Resolves when the flag is reached. A lost life starts the level again. */
async function play({ level, attempt }: DeliveredLevel): Promise<void> {
  const stage = createStage(level);
  const solution = parseKeys(attempt?.solution ?? "");
  let game = startGame(stage);
  let wasWatching = watching.checked;
  while (game.status !== "won") {
    if (game.status === "lost" || watching.checked !== wasWatching) game = startGame(stage);
    wasWatching = watching.checked;
    game = stepGame(stage, game, wasWatching ? solution[game.tick] : held);
    drawTiles(level, stage.solid);
    for (const { x, y } of game.enemies.map((enemy) => enemyAt(stage, enemy, game.tick)))
      box("#e0283c", x - 6, y - 12, 12, 12);
    box("#2850dc", game.hero.x - 4, game.hero.y - 12, 8, 12);
    await new Promise((resolve) => setTimeout(resolve, 1000 / TICKS_PER_SECOND));
  }
}

for (let number = 1, next = makeLevel(number); ; number++) {
  const current = await next;
  next = makeLevel(number + 1);
  status.value = `Level ${number}`;
  await play(current);
}
