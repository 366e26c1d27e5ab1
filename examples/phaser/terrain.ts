// The tile layer, with the collisions that its tileset's properties ask for.
import type * as Phaser from "phaser";

export type Terrain = Phaser.Tilemaps.TilemapLayer;

export function createTerrain(map: Phaser.Tilemaps.Tilemap, tileset: Phaser.Tilemaps.Tileset): Terrain {
  const terrain = map.createLayer("level", tileset) as Terrain;
  terrain.setCollisionByProperty({ collides: true });
  terrain.forEachTile((tile) => {
    if (tile.properties.oneWay) tile.setCollision(false, false, true, false, false);
    if (tile.properties.hidden) tile.setVisible(false).setCollision(false, false, false, true, false);
  });
  // Phaser skips the faces between any two tiles that collide, but a body can pass through those above.
  const isOpen = (x: number, y: number): boolean => !terrain.getTileAt(x, y)?.collideLeft;
  terrain.forEachTile((tile) => {
    tile.faceLeft = tile.collideLeft && isOpen(tile.x - 1, tile.y);
    tile.faceRight = tile.collideRight && isOpen(tile.x + 1, tile.y);
    tile.faceTop = tile.collideUp && isOpen(tile.x, tile.y - 1);
    tile.faceBottom = tile.collideDown && isOpen(tile.x, tile.y + 1);
  });
  return terrain;
}

/** Shows a block that was hit from below, and returns what it held. */
export function bump(tile: Phaser.Tilemaps.Tile): string | undefined {
  const { gives } = tile.properties;
  if (!gives) return undefined;
  tile.properties = { collides: true };
  tile.tint = 0x999999;
  tile.setVisible(true).setCollision(true, true, true, true, false);
  tile.faceLeft = tile.faceRight = tile.faceTop = tile.faceBottom = true;
  return gives;
}
