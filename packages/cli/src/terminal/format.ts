/** Formats a count with thousands separators. It avoids `toLocaleString`, whose first call takes 20 ms. */
export function formatCount(count: number): string {
  return String(Math.round(count)).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** Whole numbers as they are, and others to four decimals. */
export function formatValue(value: number): string {
  return Number.isInteger(value) ? String(value) : value.toFixed(4);
}

export function formatSeconds(seconds: number): string {
  if (seconds < 60) return `${seconds.toFixed(1)} s`;
  const minutes = Math.floor(seconds / 60);
  return minutes < 60
    ? `${minutes} min ${Math.floor(seconds % 60)} s`
    : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

export function plural(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** cmd, PowerShell and Git Bash all accept forward slashes and double quotes, but the last two expand $ and ` there. */
function forWindows(path: string): string {
  const slashed = path.replaceAll("\\", "/");
  if (/^[\w./:+=-]+$/.test(slashed)) return slashed;
  return /[$`"]/.test(slashed) ? `'${slashed.replaceAll("'", "''")}'` : `"${slashed}"`;
}

/** Quotes a path for a printed command, if a shell would otherwise split or expand the path. */
export function forShell(path: string): string {
  const safe = path.startsWith("-") ? `./${path}` : path;
  if (process.platform === "win32") return forWindows(safe);
  return /^[\w./@:+=-]+$/.test(safe) ? safe : `'${safe.replaceAll("'", "'\\''")}'`;
}

/** Formats rows as lines of aligned columns. */
export function formatColumns(rows: readonly (readonly string[])[], indent = ""): string {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach((cell, column) => {
      widths[column] = Math.max(widths[column] ?? 0, cell.length);
    });
  }
  return rows
    .map((row) => (indent + row.map((cell, column) => cell.padEnd(widths[column])).join("  ")).trimEnd())
    .join("\n");
}
