// The part of Tiled's JSON format, version 1.10, that we write. TMX is written from this model and parsed into it.
import type { Domain, Region, Size } from "@evolevel/contract";

export interface Property {
  readonly name: string;
  readonly type: string;
  readonly value: number | boolean | string;
}

export interface TilesetTile {
  readonly id: number;
  readonly type?: string;
  readonly properties?: readonly Property[];
  readonly animation?: readonly { readonly tileid: number; readonly duration: number }[];
}

export interface Tileset {
  readonly name: string;
  readonly image: string;
  readonly imagewidth: number;
  readonly imageheight: number;
  readonly transparentcolor?: string;
  readonly tilewidth: number;
  readonly tileheight: number;
  readonly columns: number;
  readonly tilecount: number;
  readonly margin: number;
  readonly spacing: number;
  readonly tiles: readonly TilesetTile[];
}

export interface MapObject extends Region {
  readonly id: number;
  readonly name: string;
  readonly type: string;
  /** The tile that the object shows. With a tile, `y` is the object's bottom, and without one `y` is its top. */
  readonly gid?: number;
  readonly rotation: 0;
  readonly visible: true;
  readonly properties?: readonly Property[];
}

export type Layer = {
  readonly id: number;
  readonly name: string;
  readonly x: 0;
  readonly y: 0;
  readonly opacity: 1;
  readonly visible: boolean;
} & (
  | { readonly type: "tilelayer"; readonly width: number; readonly height: number; readonly data: number[] }
  | { readonly type: "objectgroup"; readonly draworder: "topdown"; readonly objects: readonly MapObject[] }
);

export interface TiledMap extends Size {
  readonly type: "map";
  readonly version: "1.10";
  readonly orientation: "orthogonal";
  readonly renderorder: "right-down";
  readonly infinite: false;
  readonly tilewidth: number;
  readonly tileheight: number;
  readonly backgroundcolor: string;
  readonly nextlayerid: number;
  readonly nextobjectid: number;
  readonly properties: readonly Property[];
  readonly tilesets: readonly (Tileset & { readonly firstgid: number })[];
  readonly layers: readonly Layer[];
}

/** A user's tileset, and the ID in that tileset for each of the legend's tiles that it can show. */
export interface MappedTileset {
  readonly tileset: Tileset;
  readonly ids: Readonly<Record<string, number>>;
}

/** What a map needs of a domain, and the domain's name. */
export interface MapDomain extends Pick<Domain, "legend" | "parameters" | "checkGame" | "forGame" | "tiled"> {
  readonly name: string;
}
