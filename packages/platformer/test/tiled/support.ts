import { readLevel } from "@evolevel/core";
import { registryOf } from "@evolevel/core/testing";
import maze from "../../../maze/src/index.js";
import plugin from "../../src/index.js";

export const registry = registryOf(plugin, maze);
export const { platformer } = plugin.domains;

export const levelOf = (...rows) => platformer.formats.evolevel.read(rows.join("\n"), () => {});
export const rowsOf = (level) => platformer.formats.evolevel.write(level).trimEnd().split("\n").slice(1);
export const mapOf = (level) => JSON.parse(platformer.formats.tiled.write(level, () => {}));
export const read = (map) =>
  readLevel(registry, typeof map === "string" ? map : JSON.stringify(map, null, 1));
export const propertiesOf = ({ properties = [] }) =>
  Object.fromEntries(properties.map(({ name, value }) => [name, value]));
