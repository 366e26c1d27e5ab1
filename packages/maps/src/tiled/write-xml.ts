// Writes a map as TMX.
import type { Layer, Property, TiledMap, TilesetTile } from "./model.js";

type Attributes = Readonly<Record<string, number | boolean | string | undefined>>;

/** XML has no way to hold most control characters. */
function escapeXml(text: string): string {
  return text.replace(/[<>&"\p{Cc}]/gu, (character) =>
    '<>&"\t\n\r'.includes(character) ? `&#${character.charCodeAt(0)};` : "\ufffd",
  );
}

function element(tag: string, attributes: Attributes, content: readonly string[] = []): string {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
  const head = [tag, ...given.map(([key, value]) => `${key}="${escapeXml(String(value))}"`)].join(" ");
  return content.length === 0 ? `<${head}/>` : `<${head}>\n${content.join("\n")}\n</${tag}>`;
}

/** An element that holds a list of items, or no element if the list is empty. */
function listOf(tag: string, itemTag: string, items: readonly object[] = []): string[] {
  const content = items.map((item) => element(itemTag, { ...item }));
  return content.length > 0 ? [element(tag, {}, content)] : [];
}

function propertiesXml(properties?: readonly Property[]): string[] {
  return listOf("properties", "property", properties);
}

function tileXml({ properties, animation, ...tile }: TilesetTile): string {
  return element("tile", tile, [...propertiesXml(properties), ...listOf("animation", "frame", animation)]);
}

function tilesetXml(tileset: TiledMap["tilesets"][number]): string {
  const { image, imagewidth, imageheight, transparentcolor, tiles, ...attributes } = tileset;
  const picture = {
    source: image,
    trans: transparentcolor?.slice(1),
    width: imagewidth,
    height: imageheight,
  };
  return element("tileset", attributes, [element("image", picture), ...tiles.map(tileXml)]);
}

function layerXml(layer: Layer): string {
  const common = { id: layer.id, name: layer.name, visible: layer.visible ? undefined : 0 };
  if (layer.type === "objectgroup") {
    const objects = layer.objects.map(({ properties, rotation: _rotation, visible: _visible, ...object }) =>
      element("object", object, propertiesXml(properties)),
    );
    return element("objectgroup", common, objects);
  }
  const { width, height, data } = layer;
  const rows = Array.from({ length: height }, (_, y) => data.slice(y * width, (y + 1) * width).join());
  const cells = element("data", { encoding: "csv" }, [rows.join(",\n")]);
  return element("layer", { ...common, width, height }, [cells]);
}

export function writeXml({ type, properties, tilesets, layers, ...attributes }: TiledMap): string {
  const content = [...propertiesXml(properties), ...tilesets.map(tilesetXml), ...layers.map(layerXml)];
  return `<?xml version="1.0" encoding="UTF-8"?>\n${element(type, { ...attributes, infinite: 0 }, content)}\n`;
}
