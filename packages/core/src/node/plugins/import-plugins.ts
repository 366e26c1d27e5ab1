import { getEnvironmentData, setEnvironmentData } from "node:worker_threads";
import type { Plugin } from "@evolevel/contract";
import type { TransformOptions, TransformResult } from "jiti";
import { isTakenForCommonJs } from "./module-kind.js";

interface Exports {
  readonly default: Plugin | Plugin[];
  /** Keyed by plug-in name: a lighter module that exports the same plug-in with only what a search needs. */
  readonly workerModules?: Readonly<Record<string, string>>;
}

const COMPILED = "evolevel: compiled TypeScript";

/** Loading the compiler takes about a second, so each new thread inherits what has been compiled so far. */
const compiled =
  (getEnvironmentData(COMPILED) as Map<string, string> | undefined) ?? new Map<string, string>();
setEnvironmentData(COMPILED, compiled);

async function importCompiled(url: string): Promise<Exports> {
  const { createJiti } = await import("jiti");
  // jiti's interop would put a proxy between a plug-in's own modules, and so into the hot loop.
  const options = { interopDefault: false, fsCache: false };
  const compiler = createJiti(url, options);
  function transform(job: TransformOptions): TransformResult {
    const key = JSON.stringify([job.filename, job.async, job.source]);
    const code = compiled.get(key) ?? compiler.transform(job);
    compiled.set(key, code);
    return { code };
  }
  return createJiti(url, { ...options, transform }).import<Exports>(url);
}

/** The plug-ins that a module exports by default: one, or a list. Nothing is checked here. */
export async function importPlugins(url: string): Promise<Omit<Exports, "default"> & { plugins: Plugin[] }> {
  // Node 20 cannot load TypeScript, and no Node does inside node_modules.
  const needsCompiler = /\.[cm]?ts$/.test(url) || isTakenForCommonJs(url);
  const exports: Exports = await (needsCompiler ? importCompiled(url) : import(url));
  return { plugins: [exports.default].flat(), workerModules: exports.workerModules };
}
