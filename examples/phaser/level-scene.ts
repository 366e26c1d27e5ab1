import * as Phaser from "phaser";
import { moveEnemy, type Traits } from "./enemy.js";
import { Hero } from "./hero.js";
import { type Figures, propertiesOf } from "./properties.js";
import { bump, createTerrain, type Terrain } from "./terrain.js";

type MapObject = Required<Phaser.Types.Tilemaps.TiledObject>;
type Body = Phaser.Physics.Arcade.Body;

/** An object's rectangle. Tiled places one that shows a tile by its bottom, and any other by its top. */
function boundsOf({ x, y, width, height, gid }: MapObject): Phaser.Geom.Rectangle {
  return new Phaser.Geom.Rectangle(x, gid ? y - height : y, width, height);
}

export class LevelScene extends Phaser.Scene {
  hero!: Hero;
  terrain!: Terrain;
  #figures!: Figures;
  #enemies = new Map<Body, Traits>();
  #coins = 0;
  readonly #files: { map: object; picture: string };

  constructor(map: object, picture: string) {
    super("level");
    this.#files = { map, picture };
  }

  preload(): void {
    this.load.tilemapTiledJSON("map", this.#files.map);
    this.load.image("tiles", this.#files.picture);
  }

  create(): void {
    const map = this.make.tilemap({ key: "map" });
    const tileset = map.addTilesetImage(map.tilesets[0].name, "tiles") as Phaser.Tilemaps.Tileset;
    this.terrain = createTerrain(map, tileset);
    this.#figures = propertiesOf(map);
    this.#enemies.clear();
    this.#coins = 0;
    this.#say("Reach the flag");

    const { world } = this.physics;
    world.gravity.y = this.#figures.gravityPx;
    world.TILE_BIAS = map.tileHeight / 4;
    world.setBounds(0, 0, map.widthInPixels, map.heightInPixels, true, true, false, false);

    const objects = (map.getObjectLayer("objects")?.objects ?? []) as MapObject[];
    const start = objects.find(({ type }) => type === "start");
    const { centerX, bottom } = start ? boundsOf(start) : { centerX: map.tileWidth / 2, bottom: 0 };
    this.hero = new Hero(this, centerX, bottom, this.#figures);
    this.physics.add.collider(this.hero.shape, this.terrain, (_, tile) =>
      this.#hit(tile as Phaser.Tilemaps.Tile),
    );
    this.cameras.main.setBounds(0, 0, map.widthInPixels, map.heightInPixels).startFollow(this.hero.shape);

    for (const object of objects) {
      if (object.type === "pickup") this.#addPickup(object, tileset);
      if (object.type === "enemy") this.#addEnemy(object, tileset);
      if (object.type === "goal") this.#addGoal(object);
    }
  }

  override update(): void {
    const { body } = this.hero;
    this.hero.update();
    for (const [enemy, traits] of this.#enemies) moveEnemy(enemy, traits, this.terrain, this.#figures);
    // Spikes fill the lower half of their tile.
    const touched = this.terrain.getTilesWithinWorldXY(body.x, body.y, body.width, body.height);
    const isHurt = touched.some((tile) => tile.properties.hurts && body.bottom > tile.getCenterY());
    if (isHurt || body.top > this.terrain.height) this.scene.restart();
  }

  #say(message: string): void {
    (document.querySelector("output") as HTMLOutputElement).value = `${message}. Coins: ${this.#coins}`;
  }

  #take(gift: string | undefined): void {
    if (gift === "coin") this.#coins++;
    if (gift) this.#say(`Got a ${gift}`);
  }

  #hit(tile: Phaser.Tilemaps.Tile): void {
    const { body } = this.hero;
    if (body.blocked.up && tile.getBottom() <= body.top + 1) this.#take(bump(tile));
  }

  /** An object's tile, or a plain box if the tileset has none for it. */
  #draw(object: MapObject, tileset: Phaser.Tilemaps.Tileset): Phaser.GameObjects.GameObject {
    const { centerX, centerY, width, height } = boundsOf(object);
    const corner = object.gid
      ? (tileset.getTileTextureCoordinates(object.gid) as { x: number; y: number })
      : null;
    if (!corner) return this.add.rectangle(centerX, centerY, width, height, 0xff3d7f).setName(object.name);
    this.textures.get("tiles").add(object.name, 0, corner.x, corner.y, tileset.tileWidth, tileset.tileHeight);
    return this.add.image(centerX, centerY, "tiles", object.name).setName(object.name);
  }

  #addPickup(object: MapObject, tileset: Phaser.Tilemaps.Tileset): void {
    const pickup = this.physics.add.existing(this.#draw(object, tileset), true);
    this.physics.add.overlap(this.hero.shape, pickup, () => {
      pickup.destroy();
      this.#take(propertiesOf<{ gives: string }>(object).gives);
    });
  }

  #addEnemy(object: MapObject, tileset: Phaser.Tilemaps.Tileset): void {
    const enemy = this.physics.add.existing(this.#draw(object, tileset));
    const body = enemy.body as Body;
    const traits = propertiesOf<Traits>(object);
    const { width, height } = object;
    body
      .setSize(width / 2, 0.75 * height)
      .setOffset(width / 4, height / 4)
      .setCollideWorldBounds(true);
    this.#enemies.set(body, traits);
    this.physics.add.collider(enemy, this.terrain);
    this.physics.add.overlap(this.hero.shape, enemy, () => {
      const isStomped =
        !traits.spiky && !this.hero.body.blocked.down && this.hero.body.bottom < body.center.y;
      if (!isStomped) return void this.scene.restart();
      this.#enemies.delete(body);
      enemy.destroy();
      this.hero.jump();
    });
  }

  /** The goal is a rectangle as tall as its flagpole, and the game draws it as it likes. */
  #addGoal(object: MapObject): void {
    const { centerX, centerY, top, width, height } = boundsOf(object);
    const pole = this.add.rectangle(centerX, centerY, width / 8, height, 0xffffff).setName("goal");
    this.add.triangle(centerX, top, 0, 0, -width, width / 3, 0, width / 1.5, 0xff5a96).setOrigin(0);
    this.physics.add.overlap(this.hero.shape, this.physics.add.existing(pole, true), () => {
      this.#say("You made it");
      this.scene.pause();
    });
  }
}
