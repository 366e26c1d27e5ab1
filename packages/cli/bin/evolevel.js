#!/usr/bin/env node
// An old Node would fail in loading the rest, so that is imported only after the check.
const { node } = process.versions;
if (Number.parseInt(node, 10) < 20) {
  console.error(`error: This is Node ${node}, but evolevel needs Node 20 or later.`);
  process.exit(1);
}

const { main, watchOutput } = await import("../dist/main.js");
watchOutput();
await main(process.argv.slice(2));
