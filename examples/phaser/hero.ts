import type * as Phaser from "phaser";
import type { Figures } from "./properties.js";

/** How long he takes to reach his top speed. */
const RUN_UP_SECONDS = 0.3;

export class Hero {
  readonly shape: Phaser.GameObjects.Rectangle;
  readonly body: Phaser.Physics.Arcade.Body;
  readonly #figures: Figures;
  readonly #keys: Phaser.Types.Input.Keyboard.CursorKeys;

  /** x is his middle, and y his feet. */
  constructor(scene: Phaser.Scene, x: number, y: number, figures: Figures) {
    const { heroWidthPx, heroHeightPx } = figures;
    this.shape = scene.add
      .rectangle(x, y - heroHeightPx / 2, heroWidthPx, heroHeightPx, 0x2850dc)
      .setDepth(1);
    this.body = scene.physics.add.existing(this.shape).body as Phaser.Physics.Arcade.Body;
    this.body.setCollideWorldBounds(true).setDragX(figures.runSpeedPx / RUN_UP_SECONDS);
    this.#figures = figures;
    this.#keys = (scene.input.keyboard as Phaser.Input.Keyboard.KeyboardPlugin).createCursorKeys();
  }

  jump(): void {
    this.body.setVelocityY(-this.#figures.jumpSpeedPx);
  }

  update(): void {
    const { body } = this;
    const { left, right, shift, space } = this.#keys;
    const { runSpeedPx, fallSpeedPx, gravityPx } = this.#figures;
    body.setMaxVelocityX(shift.isDown ? runSpeedPx : runSpeedPx / 2);
    body.setAccelerationX(((Number(right.isDown) - Number(left.isDown)) * runSpeedPx) / RUN_UP_SECONDS);
    if (space.isDown && body.blocked.down) this.jump();
    // Letting go of the key cuts a jump short.
    body.setGravityY(body.velocity.y < 0 && !space.isDown ? 2 * gravityPx : 0);
    body.setVelocityY(Math.min(body.velocity.y, fallSpeedPx));
  }
}
