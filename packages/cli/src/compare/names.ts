/** Each entry's short name, or its path as it was typed where two would share one. A path typed twice is numbered. */
export function namesApart(short: readonly string[], typed: readonly string[]): string[] {
  const names = short.map((name, i) => (short.indexOf(name) === short.lastIndexOf(name) ? name : typed[i]));
  return names.map((name, i) => (names.indexOf(name) === i ? name : `${name} (${i + 1})`));
}
