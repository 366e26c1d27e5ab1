import { readFileSync } from "node:fs";
import { defineConfig, type Plugin } from "vitest/config";

/** Does for tests what esbuild's binary loader does for builds. */
const wasmAsBytes: Plugin = {
  name: "wasm-as-bytes",
  enforce: "pre",
  load: (id: string): string | undefined =>
    id.endsWith(".wasm")
      ? `export default Buffer.from("${readFileSync(id, "base64")}", "base64");`
      : undefined,
};

export default defineConfig(({ mode }) => ({
  plugins: [wasmAsBytes],
  test: {
    // Installing takes minutes and needs the npm registry, so those tests run apart.
    include:
      mode === "installs" ? ["test/install/*.test.ts"] : ["packages/*/test/**/*.test.ts", "test/*.test.ts"],
    setupFiles: ["test/support/seed-properties.ts", "test/support/fresh-modules.ts"],
    // A process tests many files, so that the built packages are loaded and optimised only once.
    isolate: false,
    // Built packages run as Node runs them, not through Vite.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    testTimeout: 120_000,
    maxWorkers: "100%",
  },
}));
