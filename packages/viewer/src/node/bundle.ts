import { isBuiltin } from "node:module";
import { relative } from "node:path";
import { fileURLToPath } from "node:url";
import { InputError } from "@evolevel/contract";
import type { BuildFailure, BuildOptions, Plugin } from "esbuild";

/** Redirects a plug-in's import of the engine to the engine's browser entry point. */
const browserEngine: Plugin = {
  name: "browser-engine",
  setup(bundler) {
    bundler.onResolve({ filter: /^(@evolevel\/core|evolevel)$/ }, ({ path, kind, resolveDir }) =>
      bundler.resolve(`${path}/browser`, { kind, resolveDir }),
    );
  },
};

/** Explains a failed bundle, naming any Node module that a plug-in imports. `user` says what runs in the browser. */
function bundleError({ errors: [{ text, location }] }: BuildFailure, user: string): InputError {
  const [, name = ""] = /^Could not resolve "(.*)"/.exec(text) ?? [];
  const file = relative(".", location?.file ?? ".");
  return new InputError(
    isBuiltin(name)
      ? `A plug-in needs Node, since ${file} imports ${name}, but ${user}.`
      : `The plug-in in ${file} cannot be bundled for a browser: ${text}.`,
  );
}

/**
 * Bundles plug-in modules for a browser.
 * @param exports The bundle's export statement, in which `plugins` lists the plug-ins of all the modules.
 * @throws InputError if a module needs Node.
 */
export async function bundlePlugins(
  modules: readonly string[],
  exports: string,
  user: string,
  options: Pick<BuildOptions, "format" | "globalName">,
): Promise<string> {
  // Loading esbuild takes time, and the built-in games never need it for a report.
  const { build } = await import("esbuild");
  const imports = modules.map((url, place) => `import p${place} from ${JSON.stringify(fileURLToPath(url))};`);
  const all = modules.map((_, place) => `p${place}`);
  const { outputFiles } = await build({
    ...options,
    stdin: {
      contents: `${imports.join("")} const plugins = [...new Set([${all}].flat())]; ${exports}`,
      resolveDir: ".",
    },
    // Without this, esbuild keeps the working folder of its first call.
    absWorkingDir: process.cwd(),
    bundle: true,
    minify: true,
    write: false,
    platform: "browser",
    plugins: [browserEngine],
    logLevel: "silent",
  }).catch((failure: BuildFailure) => {
    throw failure.errors?.length > 0 ? bundleError(failure, user) : failure;
  });
  return outputFiles[0].text;
}
