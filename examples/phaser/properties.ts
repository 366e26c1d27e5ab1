/** The map's properties that describe the hero, in pixels and seconds. */
export type Figures = Record<
  | "gravityPx"
  | "jumpSpeedPx"
  | "runSpeedPx"
  | "fallSpeedPx"
  | "heroWidthPx"
  | "heroHeightPx"
  | "enemySpeedPx",
  number
>;

/** Phaser leaves the properties of a map and of an object as Tiled's list. */
export function propertiesOf<Shape>(owner: { properties?: unknown }): Shape {
  const list = Array.isArray(owner.properties) ? owner.properties : [];
  return Object.fromEntries(list.map(({ name, value }) => [name, value])) as Shape;
}
