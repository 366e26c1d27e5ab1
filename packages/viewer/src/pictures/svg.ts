import type { Box, Sprite } from "@evolevel/contract";
import { pictureOf } from "../art/picture.js";
import type { Subject } from "../art/subject.js";

function rectangle([x, y, width, height, colour]: Box): string {
  return `<path d="M${x} ${y}h${width}v${height}H${x}z" fill="${colour}"/>`;
}

/** Draws a level as an SVG. `solution` is drawn as a trail, if the art can trace it. */
export function renderSvg(subject: Subject, solution?: string): string {
  const { width, height, paint } = pictureOf(subject, solution);
  const ids = new Map<Sprite, string>();
  const shapes: string[] = [];
  paint({
    box: (...box) => shapes.push(rectangle(box)),
    sprite(sprite, x, y) {
      if (!ids.has(sprite)) ids.set(sprite, `s${ids.size}`);
      shapes.push(`<use href="#${ids.get(sprite)}" x="${x}" y="${y}"/>`);
    },
  });
  const definitions = [...ids].map(([sprite, id]) => `<g id="${id}">${sprite.map(rectangle).join("")}</g>`);
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" shape-rendering="crispEdges">
<defs>${definitions.join("\n")}</defs>
${shapes.join("\n")}
</svg>
`;
}
