// A Phaser game that plays an export as it is. All that it knows of a tile or an object comes from the map.
import * as Phaser from "phaser";
import { LevelScene } from "./level-scene.js";

/** build.js fills these in. With a server, give the loader their URLs instead. */
declare const MAP: { height: number; tileheight: number; backgroundcolor: string };
declare const PICTURE: string;

const VIEW = { columns: 30, mostRows: 20 };

const game = new Phaser.Game({
  type: Phaser.CANVAS,
  parent: "game",
  width: VIEW.columns * MAP.tileheight,
  height: Math.min(VIEW.mostRows, MAP.height) * MAP.tileheight,
  zoom: 32 / MAP.tileheight,
  pixelArt: true,
  backgroundColor: MAP.backgroundcolor,
  // Short steps keep a fast hero from passing through a tile, and his jump at its height.
  physics: { default: "arcade", arcade: { fps: 480 } },
  audio: { noAudio: true },
  scene: new LevelScene(MAP, PICTURE),
});

// For the browser's console, and for tests.
Object.assign(globalThis, { game });
