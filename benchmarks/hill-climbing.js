// A plug-in with the plainest rival of a genetic algorithm. Each slot is one restart.

/** @type {import("@evolevel/core").Plugin} */
export default {
  name: "restarts",
  apiVersion: 1,
  algorithms: {
    restarts: {
      description: "each individual has one child, which takes its place unless it is worse",
      create: (_settings, { population }) => ({
        constraint: "playShortfall",
        plan: ({ fitness }) =>
          Array.from({ length: population }, (_, slot) => ({
            size: 1,
            members: Int32Array.of(slot),
            merit: fitness.subarray(slot, slot + 1),
          })),
        survive(parents, children, replace) {
          for (let slot = 0; slot < children.fitness.length; slot++) {
            const nearer = parents.infeasibility[slot] - children.infeasibility[slot];
            if (nearer > 0 || (nearer === 0 && children.fitness[slot] >= parents.fitness[slot]))
              replace(slot, slot);
          }
        },
      }),
    },
  },
};
