import type { Domain, Format, UserLegend } from "@evolevel/contract";
import type { Source } from "./grid/find-grid.js";
import { gridFit, legendIn, readGrid, sheetOf, writeGrid } from "./text-grid.js";

/** The format that a domain's legend implies. */
export function impliedFormat({ legend: kinds }: Pick<Domain, "legend">): Format {
  const own = kinds.map(({ symbol }) => symbol).join("");
  const names = kinds.map(({ name }) => name);
  const mayLookLikeTable = /[\s,;"'[{<]/.test(own);
  function prepare(text: string, legend?: UserLegend): { source: Source; alphabet: string; given: string[] } {
    const sheet = sheetOf(text);
    const given = legendIn(sheet, legend);
    const source = mayLookLikeTable && !legend ? text : sheet;
    return { source, alphabet: own + [...given.keys()].join(""), given: [...given.values()] };
  }
  return {
    legendNames: names,
    fit(text, legend) {
      const { source, alphabet } = prepare(text, legend);
      return gridFit(source, alphabet);
    },
    read(text, warn, legend) {
      const { source, alphabet, given } = prepare(text, legend);
      const grid = readGrid(source, alphabet, warn);
      const tileAt = [...names.keys(), ...given.map((name) => names.indexOf(name))];
      return { ...grid, tiles: grid.tiles.map((place) => tileAt[place]) };
    },
    write: (level) => writeGrid(level, own),
  };
}

/** A domain's formats, or else the one that its legend implies. */
export function formatsOf(domain: Domain): Readonly<Record<string, Format>> {
  return domain.formats ?? { text: impliedFormat(domain) };
}
