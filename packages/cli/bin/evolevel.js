#!/usr/bin/env node
import module from "node:module";

// An old Node would fail in loading the rest, so that is imported only after the check.
const { node } = process.versions;
if (Number.parseInt(node, 10) < 20) {
  console.error(`error: This is Node ${node}, but evolevel needs Node 20 or later.`);
  process.exit(1);
}

// From Node 22.8, this shortens the start. Threads learn of the cache only from the environment.
const cache = module.enableCompileCache?.().directory;
if (cache) process.env.NODE_COMPILE_CACHE ??= cache;

const { main, watchOutput } = await import("../dist/main.js");
watchOutput();
await main(process.argv.slice(2));
