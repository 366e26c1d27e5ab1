/** Unique names for entries. Entries that share a name use their paths instead, and a repeated path is numbered. */
export function uniqueNames(
  entries: readonly { readonly name: string; readonly source: string }[],
): string[] {
  const isShared = (name: string): boolean => entries.filter((entry) => entry.name === name).length > 1;
  const names = entries.map(({ name, source }) => (isShared(name) ? source : name));
  return names.map((name, i) => (names.indexOf(name) === i ? name : `${name} (${i + 1})`));
}
