// A cell of several characters, such as the number 12, stands in a row as one character of Unicode's private area.
const FIRST = 0xe000;
const MOST = 1000;

const NUMBER = /^[-+]?\d+(?:\.\d*)?(?:e[-+]?\d+)?$/i;

export function isShort(cell: string): boolean {
  return cell.length < 2 || NUMBER.test(cell) || (cell.length === 2 && [...cell].length === 1);
}

/** Normalises a number, so that 1.000e+00 is 1. */
function plain(cell: string): string {
  return NUMBER.test(cell) ? String(Number(cell)) : cell;
}

export class Words {
  readonly #symbols = new Map<string, string>();
  readonly #words: string[] = [];

  /** The character for a cell. A blank cell is a space. */
  add(cell: string): string {
    if (cell.length < 2) return cell || " ";
    const known = this.#symbols.get(cell);
    if (known) return known;
    if (this.#symbols.size === MOST)
      throw new SyntaxError("It has over the limit of 1,000 different cells, so it is no grid of tiles.");
    const word = plain(cell);
    const symbol = this.symbolOf(word) ?? String.fromCharCode(FIRST + this.#words.push(word) - 1);
    this.#symbols.set(cell, symbol);
    return symbol;
  }

  symbolOf(cell: string): string | undefined {
    const word = plain(cell);
    if (word.length === 1) return word;
    const place = this.#words.indexOf(word);
    return place < 0 ? undefined : String.fromCharCode(FIRST + place);
  }

  wordOf(symbol: string): string {
    return this.#words[symbol.charCodeAt(0) - FIRST]?.slice(0, 20) ?? symbol;
  }
}
