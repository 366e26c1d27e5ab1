/** Unique names for entries. Entries that share a name use their paths instead, and a repeated path is numbered. */
export function uniqueNames(short: readonly string[], typed: readonly string[]): string[] {
  const names = short.map((name, i) => (short.indexOf(name) === short.lastIndexOf(name) ? name : typed[i]));
  return names.map((name, i) => (names.indexOf(name) === i ? name : `${name} (${i + 1})`));
}
