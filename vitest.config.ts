import { readFileSync } from "node:fs";
import { defineConfig, type Plugin } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";
import { NODE_FLAGS } from "./test/support/node-flags.js";

/** Does for tests what esbuild's binary loader does for builds. */
const wasmAsBytes: Plugin = {
  name: "wasm-as-bytes",
  enforce: "pre",
  load: (id: string): string | undefined =>
    id.endsWith(".wasm")
      ? `export default Buffer.from("${readFileSync(id, "base64")}", "base64");`
      : undefined,
};

/** Tests of a game's source draw its art directly, so they need no script of it. */
const noArtScripts: Plugin = {
  name: "no-art-scripts",
  enforce: "pre",
  load: (id: string): string | undefined =>
    id.endsWith("?script") ? "export default undefined;" : undefined,
};

const SLOW_FILES =
  /\/(presets|resume|designed-levels|own-game|bench|new-and-check|cluster|docs|examples|faults|meter|check-encoding|studio|browser(-engine)?)\.test/;

/** A slow file that starts last would leave the other cores idle. */
class SlowFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId }: TestSpecification): number => (SLOW_FILES.test(moduleId) ? 0 : 1);
    return (await super.sort(files)).sort((one, other) => rank(one) - rank(other));
  }
}

/** Tests that take minutes, by the mode that runs them. Installing also needs the npm registry. */
const SLOWER_SETS: Record<string, string[]> = {
  installs: ["test/install/*.test.ts"],
  slow: ["test/slow/*.test.ts"],
};

export default defineConfig(({ mode }) => ({
  plugins: [wasmAsBytes, noArtScripts],
  test: {
    include: SLOWER_SETS[mode] ?? ["packages/*/test/**/*.test.ts", "test/*.test.ts"],
    setupFiles: ["test/support/set-up.ts"],
    // A process tests many files, so that sources and built packages are loaded and optimised only once.
    isolate: false,
    execArgv: NODE_FLAGS,
    // Node parses any extra certificates at every start, which takes longer than most of the tests' commands.
    env: mode === "installs" ? {} : { NODE_EXTRA_CA_CERTS: "" },
    // Built packages run as Node runs them, not through Vite.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    sequence: { sequencer: SlowFirst },
    testTimeout: 120_000,
    maxWorkers: "100%",
  },
}));
