import type * as Phaser from "phaser";
import type { Figures } from "./properties.js";
import type { Terrain } from "./terrain.js";

export interface Traits {
  readonly hops: boolean;
  readonly keepsToLedges: boolean;
  readonly spiky: boolean;
}

/** As a share of the hero's jump speed. */
const HOP = 0.6;

/** An enemy waits until it is in sight, and then walks and turns at walls. */
export function moveEnemy(
  body: Phaser.Physics.Arcade.Body,
  traits: Traits,
  terrain: Terrain,
  figures: Figures,
): void {
  const { blocked } = body;
  if (body.velocity.x === 0 && body.x > terrain.scene.cameras.main.worldView.right) return;
  let heading = blocked.left ? 1 : blocked.right ? -1 : Math.sign(body.velocity.x) || -1;
  const floor = terrain.getTileAtWorldXY(heading > 0 ? body.right : body.left, body.bottom + 1);
  if (traits.keepsToLedges && blocked.down && !floor?.collideUp) heading = -heading;
  body.setVelocityX(heading * figures.enemySpeedPx);
  if (traits.hops && blocked.down) body.setVelocityY(-HOP * figures.jumpSpeedPx);
}
