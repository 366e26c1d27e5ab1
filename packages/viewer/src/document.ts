import sharedStyles from "../build/styles.txt";

export interface PageParts {
  /** The script finds `data` as JSON in the element with the id "data". */
  readonly script: string;
  readonly data: unknown;
  /** These come after the styles that all pages share. */
  readonly styles?: string;
  /** Whether the script may start Web Workers, and load modules and WebAssembly that the page holds. */
  readonly hasWorkers?: boolean;
}

/** Renders one HTML file with no network access. Users' text appears only in the JSON, where every `<` is escaped. */
export function renderDocument({ script, data, styles = "", hasWorkers }: PageParts): string {
  const scripts = hasWorkers ? "'unsafe-inline' 'wasm-unsafe-eval' blob:" : "'unsafe-inline'";
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${scripts}; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
<title>evolevel</title>
<style>${sharedStyles}${styles}</style>
<body>
<noscript>This page needs JavaScript. It uses no network.</noscript>
<script type="application/json" id="data">${JSON.stringify(data).replaceAll("<", "\\u003c")}</script>
<script>${script}</script>
</body>
</html>
`;
}
