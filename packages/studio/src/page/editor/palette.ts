import {
  artOf,
  button,
  canvasPainter,
  createCanvas,
  element,
  type Subject,
  TILE,
} from "@evolevel/viewer/parts";
import { paletteOf } from "../../project/project.js";
import { group, inWords } from "../controls.js";
import type { Studio } from "../studio.js";
import type { Brush, Tools } from "./tools.js";

/** A long legend shows its first tiles, and the rest on request. */
const SHOWN_AT_FIRST = 12;

function pictureOf(subject: Subject, brush: Brush): HTMLCanvasElement {
  const art = artOf(subject);
  const sprite = typeof brush === "number" ? art.tileSprites[brush] : art.marks?.[brush];
  const canvas = createCanvas(TILE, TILE);
  const painter = canvasPainter(canvas);
  painter.box(0, 0, TILE, TILE, subject.legend[sprite ? 0 : Number(brush)].colour);
  if (sprite) painter.sprite(sprite, 0, 0);
  return canvas;
}

/** A button for each tile that may be painted, and for each mark that may be moved. */
export function palette(studio: Studio, tools: Tools): HTMLElement {
  const node = group("Tiles", "palette");
  let swatches = new Map<Brush, HTMLElement>();
  let built = "";
  let showsAll = false;
  const more = button("More", () => {
    showsAll = !showsAll;
    show();
  });

  function swatchOf(subject: Subject, brush: Brush): HTMLElement {
    const name = inWords(typeof brush === "number" ? subject.legend[brush].name : brush);
    const swatch = button("", () => tools.set({ brush, tool: "paint" }), "swatch");
    // A tile without a sprite is only a colour, so its name is shown too.
    swatch.append(pictureOf(subject, brush), artOf(subject).sprites ? "" : element("span", "", name));
    return Object.assign(swatch, { ariaLabel: name, title: name });
  }

  function show(): void {
    const { subject, registry, project } = studio;
    const brushes = [...paletteOf(registry, project.config), ...Object.keys(artOf(subject).marks ?? {})];
    const key = JSON.stringify([brushes, subject.legend]);
    if (key !== built) {
      swatches = new Map(brushes.map((brush) => [brush, swatchOf(subject, brush)]));
      node.replaceChildren(...swatches.values(), more);
    }
    built = key;
    for (const [place, [brush, swatch]] of [...swatches].entries()) {
      swatch.ariaPressed = String(brush === tools.brush);
      swatch.hidden = place >= SHOWN_AT_FIRST && !showsAll && brush !== tools.brush;
    }
    Object.assign(more, { hidden: brushes.length <= SHOWN_AT_FIRST, ariaExpanded: String(showsAll) });
    more.textContent = showsAll ? "Fewer" : "More";
  }
  tools.watch(show);
  return node;
}
