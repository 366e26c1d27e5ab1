// Runs in tests are short, so V8's helper threads took a third of the time, mostly to optimise code that was done.
export const NODE_FLAGS = [
  // Every core has a test process already.
  "--v8-pool-size=1",
  // Only code that is ten times as hot as usual is optimised. A Node after 20 would refuse this flag.
  ...(process.versions.node.startsWith("20.") ? ["--interrupt-budget=700000"] : []),
];
