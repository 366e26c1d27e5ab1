import { isBuiltin } from "node:module";
import { relative } from "node:path";
import { fileURLToPath } from "node:url";
import { InputError } from "@evolevel/core/browser";
import { type BuildFailure, build, type Plugin } from "esbuild";

/** A plug-in that imports the engine gets the part of it that needs no Node. */
const browserEngine: Plugin = {
  name: "browser-engine",
  setup(bundler) {
    bundler.onResolve({ filter: /^(@evolevel\/core|evolevel)$/ }, ({ path, kind, resolveDir }) =>
      bundler.resolve(`${path}/browser`, { kind, resolveDir }),
    );
  },
};

function refusalOf({ errors: [{ text, location }] }: BuildFailure): InputError {
  const [, name = ""] = /^Could not resolve "(.*)"/.exec(text) ?? [];
  const file = relative(".", location?.file ?? ".");
  return new InputError(
    isBuiltin(name)
      ? `A plug-in needs Node, since ${file} imports ${name}, but the studio runs in a browser; leave that plug-in out.`
      : `The plug-in in ${file} cannot be bundled for a browser: ${text}.`,
  );
}

/**
 * One module for a browser, whose default export lists the plug-ins of all the modules.
 * @throws InputError if one needs Node.
 */
export async function bundlePlugins(modules: readonly string[]): Promise<string> {
  const imports = modules.map((url, place) => `import p${place} from ${JSON.stringify(fileURLToPath(url))};`);
  const all = modules.map((_, place) => `p${place}`);
  const { outputFiles } = await build({
    stdin: { contents: `${imports.join("")} export default [...new Set([${all}].flat())];`, resolveDir: "." },
    // Or esbuild would keep to the folder in which it was first used.
    absWorkingDir: process.cwd(),
    bundle: true,
    minify: true,
    write: false,
    format: "esm",
    platform: "browser",
    plugins: [browserEngine],
    logLevel: "silent",
  }).catch((failure: BuildFailure) => {
    throw failure.errors?.length > 0 ? refusalOf(failure) : failure;
  });
  return outputFiles[0].text;
}
