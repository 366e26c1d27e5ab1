import type { Player as GamePlayer, Session } from "@evolevel/contract";
import type { Point } from "@evolevel/core";
import { TILE } from "@evolevel/toolkit/drawing";
import { artOf } from "../../art/art-of.js";
import type { Subject } from "../../art/subject.js";
import { canvasPainter, createCanvas } from "../canvas-painter.js";
import { button, element } from "../dom.js";
import type { ShownLevel } from "../page-data.js";
import { Controls } from "./controls.js";
import { turnBasedPlayer } from "./turn-session.js";

const MESSAGES = {
  ready: "Press an arrow to start",
  playing: "",
  won: "Level beaten!",
  lost: "Ouch! Press any arrow to try again",
};
const TALLEST_STAGE = 480;
/** The most milliseconds to simulate per frame, so that a tab does not catch up on the time that it was hidden. */
const LONGEST_FRAME = 250;

function playerOf(subject: Subject): GamePlayer | undefined {
  const art = artOf(subject);
  return art.player ?? (art.rules && turnBasedPlayer(art, art.rules));
}

export function isPlayable(subject: Subject): boolean {
  return playerOf(subject) !== undefined;
}

/** Plays a level. It ticks the session at the game's rate, and paints at the screen's rate. */
export class Player {
  readonly #canvas = createCanvas(1, 1);
  readonly #title = element("h3", "");
  readonly #score = element("span", "quiet score");
  readonly #message = element("p", "message");
  readonly #help = element("p", "quiet help");
  readonly #settings = element("p", "settings");
  readonly #pad = element("div", "pad");
  readonly #watch = button(
    "Watch the winning run",
    () => this.#restart(this.#entry?.attempt?.solution),
    "primary",
  );
  readonly #restartButton = button("Restart", () => this.#restart());
  readonly #actions = element("span", "actions", this.#restartButton, this.#watch);
  readonly #stage = element("div", "stage", this.#canvas, this.#message);
  readonly node = element(
    "article",
    "card player",
    element("header", "", this.#title, this.#score, this.#actions),
    this.#stage,
    this.#settings,
    this.#pad,
    this.#help,
  );
  readonly #controls = new Controls(
    (control) => this.#isInSight() && (!control || this.#game?.controls.includes(control) === true),
    () => this.#resume(),
    () => this.#restart(),
  );
  #entry?: ShownLevel;
  #from?: Point;
  #game?: GamePlayer;
  #session?: Session;
  #isRunning = false;
  /** When the last tick was due. */
  #tickedAt = 0;

  constructor() {
    this.#canvas.tabIndex = 0;
    this.#message.setAttribute("role", "status");
    new ResizeObserver(() => this.#paint(1)).observe(this.node);
  }

  /** With `from`, the hero starts at that tile. A replay of the winning run always begins at the level's start. */
  load(entry: ShownLevel, from?: Point): void {
    const game = playerOf(entry);
    this.#entry = entry;
    this.#from = from;
    this.#game = game;
    this.#title.textContent = entry.name;
    this.#help.textContent = game?.help ?? "";
    this.#settings.textContent = game?.describe?.(entry.level) ?? "";
    this.#pad.replaceChildren(...this.#controls.pad(game?.pad ?? []));
    this.#watch.disabled = entry.attempt?.solution === undefined;
    this.#restart();
  }

  open(entry: ShownLevel): void {
    this.load(entry);
    this.node.scrollIntoView({ block: "center" });
  }

  /** Ends the current game. */
  stop(): void {
    this.#session = undefined;
    this.#isRunning = false;
  }

  #isInSight(): boolean {
    const { top, height } = this.#canvas.getBoundingClientRect();
    return top + height / 2 > 0 && top + height / 2 < innerHeight;
  }

  #restart(solution?: string): void {
    const from = solution === undefined ? this.#from : undefined;
    this.#session = this.#entry && this.#game?.start(this.#entry, solution, from);
    this.#isRunning = false;
    this.#canvas.focus({ preventScroll: true });
    this.#paint(1);
    if (solution !== undefined) this.#resume();
  }

  /** A game waits for its first key, so that no enemy arrives while the page is being read. */
  #resume(): void {
    if (this.#isRunning) return;
    if (this.#session?.status !== "playing") this.#restart();
    const session = this.#session;
    if (!session) return;
    this.#isRunning = true;
    this.#tickedAt = performance.now() - 1000 / session.ticksPerSecond;
    this.#frame(session);
  }

  #frame(session: Session): void {
    if (session !== this.#session) return;
    const now = performance.now();
    const tickLength = 1000 / session.ticksPerSecond;
    this.#tickedAt = Math.max(this.#tickedAt, now - LONGEST_FRAME);
    for (; now - this.#tickedAt >= tickLength && session.status === "playing"; this.#tickedAt += tickLength) {
      session.tick(this.#controls.take(this.#game?.repeatDelay));
    }
    this.#isRunning = session.status === "playing";
    this.#paint(this.#isRunning ? (now - this.#tickedAt) / tickLength : 1);
    if (this.#isRunning) requestAnimationFrame(() => this.#frame(session));
  }

  #paint(part: number): void {
    const session = this.#session;
    if (!session) return;
    const canvas = this.#canvas;
    const view = session.viewFor({ width: this.#stage.clientWidth, height: TALLEST_STAGE });
    if (canvas.width !== view.width * TILE || canvas.height !== view.height * TILE) {
      Object.assign(canvas, { width: view.width * TILE, height: view.height * TILE });
      canvas.style.maxWidth = `${(Math.max(TALLEST_STAGE, canvas.height) * view.width) / view.height}px`;
    }
    const camera = session.camera(view, part);
    session.paint(canvasPainter(canvas, camera.x, camera.y), camera, view, part);

    const status = session.status === "playing" && !this.#isRunning ? "ready" : session.status;
    if (this.node.dataset.status !== status) this.#message.textContent = MESSAGES[status];
    this.#score.textContent = session.score;
    Object.assign(this.node.dataset, { status, ...session.position });
  }
}
