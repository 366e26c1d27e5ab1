import type { Painter } from "@evolevel/contract";

const CHARACTERS = "abcdefghijklmnopqrstuvwxyz0123456789";

/** Glyphs of 3x5 dots, in the order of CHARACTERS. Each octal digit is a row, whose three bits are its dots. */
const GLYPHS =
  `25755 65656 34443 65556 74647 74644 34553 55755 72227 11152 55655 44447 57755 65555 25552 65644 25563 65655
  34216 72222 55557 55552 55775 55255 55222 71247 75557 26227 61247 61216 55711 74616 34757 71222 75757 75716`.split(
    /\s+/,
  );

const DOT = 2;
export const LETTER_WIDTH = 4 * DOT;
export const LETTER_HEIGHT = 5 * DOT;

/** Draws text in capitals. Any character other than a letter or a digit becomes a space. */
export function paintText(painter: Painter, text: string, x: number, y: number, colour: string): void {
  for (const [place, character] of [...text.toLowerCase()].entries()) {
    for (const [row, bits] of [...(GLYPHS[CHARACTERS.indexOf(character)] ?? "")].entries())
      for (let column = 0; column < 3; column++)
        if (Number(bits) & (4 >> column))
          painter.box(x + place * LETTER_WIDTH + column * DOT, y + row * DOT, DOT, DOT, colour);
  }
}
