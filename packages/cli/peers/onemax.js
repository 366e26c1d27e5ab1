// The search that every program here makes, as a plug-in: 1,000 individuals of 400 bits, a byte a bit, tournaments
// of 3, one-point crossover, one flipped bit, and the number of ones as the fitness. Nearly all else is overhead.

/** @type {import("@evolevel/core").Plugin} */
export default {
  name: "peers-onemax",
  apiVersion: 1,
  domains: {
    onemax: {
      description: "bits to set",
      legend: [
        { name: "clear", symbol: "0", colour: "#202020" },
        { name: "set", symbol: "1", colour: "#f0f0f0" },
      ],
      defaultSize: { width: 400, height: 1 },
      metrics: { ones: "the bits that are set" },
      createMeter: () => (level, metrics) => {
        const bits = level.tiles;
        let ones = 0;
        for (let bit = 0; bit < bits.length; bit++) ones += bits[bit];
        metrics.ones = ones;
      },
    },
  },
  encodings: {
    onemax: {
      description: "the bits themselves",
      domain: "onemax",
      create: (_settings, { width }) => ({
        genomeBytes: width,
        decode: (bits, { tiles }) => tiles.set(bits),
      }),
      initialisers: {
        random: {
          description: "half of the bits set",
          create: () => (bits, random) => bits.set(bits.map(() => random.below(2))),
        },
      },
      crossovers: {
        "one-point": {
          description: "exchanges all after a random bit",
          create: () => (mother, father, first, second, random) => {
            const point = random.below(mother.length);
            first.set(father.subarray(point), point);
            second.set(mother.subarray(point), point);
          },
        },
      },
      mutations: {
        "flip-one": {
          description: "flips a random bit",
          create: () => (bits, random) => {
            bits[random.below(bits.length)] ^= 1;
          },
        },
      },
    },
  },
  presets: {
    onemax: {
      description: "the cheapest search, for measuring overhead",
      config: {
        encoding: "onemax",
        population: 1000,
        selection: { name: "tournament", size: 3 },
        fitness: { weights: { ones: 1 } },
      },
    },
  },
};
