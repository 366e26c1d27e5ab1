// Collections put a board's title above it or below it, as a "Title:" field or as a plain comment.

const LONGEST_TITLE = 200;
const TITLE = /^[\s;]*title\s*:(.+)/i;
/** These fields are no titles, and neither are the lines that follow them in a paragraph. */
const OTHER_FIELD =
  /^[\s;]*(author|collection|comments?|copyright|date|e-?mail|moves|pushes|solution)\b[^:]*(:|$)/i;

const clean = (title = ""): string | undefined =>
  title.slice(0, LONGEST_TITLE).replace(/^[\s;#'"]+|[\s'"]+$/g, "") || undefined;
const statedIn = (lines: readonly string[]): string[] => lines.flatMap((line) => TITLE.exec(line)?.[1] ?? []);
const commentIn = ([line = ""]: readonly string[]): string | undefined =>
  OTHER_FIELD.test(line) ? undefined : clean(line);

/** The lines that touch the board above, and the last paragraph before the board below. */
function partsOf(gap: readonly string[], isFirst: boolean): { below: string[]; above: string[] } {
  const blank = isFirst ? -1 : gap.indexOf("");
  const rest = gap.slice(blank + 1, gap.findLastIndex((line) => line !== "") + 1);
  return { below: gap.slice(0, blank < 0 ? gap.length : blank), above: rest.slice(rest.lastIndexOf("") + 1) };
}

/** Returns each board's title. `gaps` are the lines before the first board, between the boards, and after the last. */
export function titlesOf(gaps: readonly (readonly string[])[]): (string | undefined)[] {
  const parts = gaps.map((gap, place) => partsOf(gap, place === 0));
  const after = gaps.slice(1);
  if (after.every((gap) => statedIn(gap).length > 0)) return after.map((gap) => clean(statedIn(gap)[0]));
  const below = parts.slice(1).map((part) => commentIn(part.below));
  if (below.every((title) => title !== undefined)) return below;
  return after.map(
    (_, place) =>
      clean(statedIn(parts[place].above).at(-1) ?? statedIn(parts[place + 1].below)[0]) ??
      commentIn(parts[place].above),
  );
}
