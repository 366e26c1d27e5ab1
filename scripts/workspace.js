// Runs a task of the workspace with nothing but Node and npm: fetches pnpm, installs and builds as needed.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { describeMachine, faultOfNode } from "./machine.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const npmScript = process.env.npm_execpath;
const firstParent = process.ppid;

/** Set-up writes to standard error, which leaves standard output to the task's results. */
const SET_UP = /** @type {["ignore", 2, 2]} */ (["ignore", 2, 2]);

/** @param {{ status: number | null, error?: Error }} result */
function exitOnFailure({ status, error }) {
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * @param {string[]} args
 * @param {import("node:child_process").StdioOptions} stdio
 */
function pnpm(args, stdio = "inherit") {
  const exec = ["exec", "--yes", "--prefer-offline", "--", packageManager, ...args];
  // Calling npm's own script needs no shell, which npm.cmd on Windows would.
  const [command, ...rest] = npmScript?.endsWith("npm-cli.js")
    ? [process.execPath, npmScript, ...exec]
    : ["npm", ...exec];
  // An install from git may be a global one, and pnpm would take npm's settings for that as its own.
  const {
    npm_config_global: _global,
    npm_config_location: _location,
    npm_config_prefix: _prefix,
    ...inherited
  } = process.env;
  const env = { ...inherited, TURBO_TELEMETRY_DISABLED: "1", npm_config_update_notifier: "false" };
  exitOnFailure(spawnSync(command, rest, { cwd: root, env, stdio }));
}

/**
 * Starts Vitest directly, since going through npm and pnpm takes seconds.
 * @param {string[]} args
 */
function vitest(args) {
  const bin = join(root, "node_modules", "vitest", "vitest.mjs");
  exitOnFailure(spawnSync(process.execPath, [bin, "run", ...args], { cwd: root, stdio: "inherit" }));
}

/**
 * Runs a step unless its inputs and the machine are as they were the last time. Starting pnpm takes longer than most runs.
 * @param {string} name
 * @param {() => string} describeInputs
 * @param {() => void} step
 */
function unlessDone(name, describeInputs, step) {
  const stamp = join(root, "node_modules", `.${name}-stamp`);
  const hash = () =>
    createHash("sha256")
      .update(describeMachine() + describeInputs())
      .digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === hash()) return;
  step();
  writeFileSync(stamp, hash());
}

/**
 * When each file under a path last changed, installed packages aside.
 * @param {string} path
 * @returns {string}
 */
function changeTimes(path) {
  const stats = statSync(path);
  if (!stats.isDirectory()) return `${path} ${stats.ctimeMs}\n`;
  const names = readdirSync(path).filter((name) => name !== "node_modules");
  return names.map((name) => changeTimes(join(path, name))).join("");
}

function install() {
  unlessDone(
    "install",
    () => readFileSync(join(root, "pnpm-lock.yaml"), "utf8"),
    () =>
      pnpm(["install", "--frozen-lockfile", "--prod=false", "--config.confirm-modules-purge=false"], SET_UP),
  );
}

/** @param {string} task */
function turbo(task) {
  unlessDone(
    task,
    () =>
      ["packages", "scripts", "pnpm-lock.yaml", "tsconfig.base.json"]
        .map((name) => changeTimes(join(root, name)))
        .join(""),
    () => pnpm(["exec", "turbo", "run", task, "--output-logs=errors-only"], SET_UP),
  );
}

/**
 * Runs the command line in this process, so that signals and the terminal reach it directly.
 * @param {string[]} args
 */
async function evolevel(args) {
  turbo("build");
  // npm was stopped during the set-up. From here on, the command line looks out for that itself.
  if (process.ppid !== firstParent) process.exit(130);
  const bin = join(root, "packages", "cli", "bin", "evolevel.js");
  process.chdir(process.env.INIT_CWD ?? root);
  process.argv = [process.execPath, bin, ...args];
  await import(pathToFileURL(bin).href);
}

/** @type {Record<string, (args: string[]) => void | Promise<void>>} */
const tasks = {
  start: (args) => evolevel(["run", ...args]),
  evolevel,
  test(args) {
    turbo("build");
    vitest(args);
  },
  "test-slow": (args) => tasks.test(["--mode", "slow", ...args]),
  "test-installs"() {
    pnpm(["exec", "vitest", "run", "--mode", "installs"]);
  },
  lint: (args) => pnpm(["exec", "biome", "check", "--error-on-warnings", ...args]),
  pack([folder = "tarballs"]) {
    turbo("build");
    turbo("types");
    const packages = ["--filter", "./packages/*"];
    pnpm([...packages, "exec", "publint", "--strict"], SET_UP);
    pnpm([...packages, "pack", "--pack-destination", resolve(process.env.INIT_CWD ?? root, folder)], SET_UP);
  },
  standalone() {
    turbo("build");
    turbo("types");
    pnpm(["exec", "node", "scripts/bundle-standalone.js"], SET_UP);
  },
  changeset: (args) => pnpm(["exec", "changeset", ...args]),
  typecheck() {
    turbo("types");
    pnpm(["exec", "tsc"]);
  },
  benchmark(args) {
    turbo("build");
    pnpm(["exec", "tsx", "benchmarks/main.ts", ...args]);
  },
};

const [task, ...args] = process.argv.slice(2);
const fault = faultOfNode(task, process.versions.node);
if (fault) {
  console.error(`error: ${fault}`);
  process.exit(1);
}
install();
await tasks[task](args);
