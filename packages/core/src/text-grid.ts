// The entry point of @evolevel/core/text-grid: what a plug-in's format needs to find a grid of characters in a file.
export {
  type Decoded,
  decodeText,
  findGrid,
  type GridRow,
  gridFit,
  isProse,
  legendIn,
  placeIn,
  readGrid,
  readRows,
  type Sheet,
  sheetOf,
  splitLines,
  takeGrid,
  writeGrid,
} from "@evolevel/formats";
