// ZDT1, ZDT2 and ZDT3 of Zitzler, Deb and Thiele as a plug-in. A genome is 30 doubles from 0 to 1.
/** @import { Crossover, Encoding, Plugin, Random } from "@evolevel/core" */

const VARIABLES = 30;

/** The distribution index of both operators, as in the paper of NSGA-II. */
const ETA = 20;

/** For each problem, f2 / g as a function of f1 and g. @type {Record<string, (f1: number, g: number) => number>} */
export const SHAPES = {
  zdt1: (f1, g) => 1 - Math.sqrt(f1 / g),
  zdt2: (f1, g) => 1 - (f1 / g) ** 2,
  zdt3: (f1, g) => 1 - Math.sqrt(f1 / g) - (f1 / g) * Math.sin(10 * Math.PI * f1),
};

/** @type {(genome: Uint8Array) => Float64Array} */
const variablesOf = (genome) => new Float64Array(genome.buffer, genome.byteOffset, VARIABLES);

/** @type {(value: number) => number} */
const clamp = (value) => Math.min(1, Math.max(0, value));

/**
 * How far a child lies from its parents' midpoint, in halves of their gap, given the room up to the bound.
 * @type {(room: number, gap: number, chance: number) => number}
 */
function spreadFactor(room, gap, chance) {
  const alpha = 2 - (1 + (2 * room) / gap) ** -(ETA + 1);
  return (chance <= 1 / alpha ? chance * alpha : 1 / (2 - chance * alpha)) ** (1 / (ETA + 1));
}

/** @type {Crossover} */
const simulatedBinary = {
  description: "Deb and Agrawal's simulated binary crossover, on half of the variables",
  create: () => (mother, father, first, second, random) => {
    const [ones, others, ...children] = [mother, father, first, second].map(variablesOf);
    for (let i = 0; i < VARIABLES; i++) {
      const [low, high] = [Math.min(ones[i], others[i]), Math.max(ones[i], others[i])];
      const gap = high - low;
      if (!random.chance(0.5) || gap < 1e-14) continue;
      const [chance, which] = [random.float(), random.below(2)];
      children[which][i] = clamp((low + high - spreadFactor(low, gap, chance) * gap) / 2);
      children[1 - which][i] = clamp((low + high + spreadFactor(1 - high, gap, chance) * gap) / 2);
    }
  },
};

/** Deb's polynomial mutation of one variable. @type {(value: number, random: Random) => number} */
function perturb(value, random) {
  const chance = random.float();
  const [sign, share, room] = chance < 0.5 ? [-1, 2 * chance, value] : [1, 2 - 2 * chance, 1 - value];
  return clamp(value + sign * (1 - (share + (1 - share) * (1 - room) ** (ETA + 1)) ** (1 / (ETA + 1))));
}

/** @type {Encoding<{ problem: string }>} */
const encoding = {
  description: "a point of a ZDT problem",
  domain: "digits",
  parameters: { problem: { description: "which one", default: "zdt1", choices: Object.keys(SHAPES) } },
  metrics: { f1: "the first objective", f2: "the second" },
  create: ({ problem }) => ({
    genomeBytes: VARIABLES * Float64Array.BYTES_PER_ELEMENT,
    decode: (genome, { tiles }) => tiles.set(variablesOf(genome).map((value) => Math.min(9, 10 * value))),
    measure(genome, metrics) {
      const [f1, ...rest] = variablesOf(genome);
      const g = 1 + (9 * rest.reduce((sum, value) => sum + value)) / rest.length;
      metrics.f1 = f1;
      metrics.f2 = g * SHAPES[problem](f1, g);
    },
  }),
  initialisers: {
    uniform: {
      description: "anywhere",
      create: () => (genome, random) =>
        variablesOf(genome).set(Array.from({ length: VARIABLES }, () => random.float())),
    },
  },
  crossovers: { "simulated-binary": simulatedBinary },
  mutations: {
    polynomial: {
      description: "perturbs one variable in 30",
      create: () => (genome, random) => {
        const variables = variablesOf(genome);
        for (let i = 0; i < VARIABLES; i++)
          if (random.chance(1 / VARIABLES)) variables[i] = perturb(variables[i], random);
      },
    },
  },
};

/** @type {Plugin} */
export default {
  name: "zdt",
  apiVersion: 1,
  domains: {
    digits: {
      description: "the first decimal of each variable",
      legend: [..."0123456789"].map((symbol) => ({ name: symbol, symbol, colour: `#${symbol.repeat(6)}` })),
      defaultSize: { width: VARIABLES, height: 1 },
      metrics: {},
      createMeter: () => () => {},
    },
  },
  encodings: { zdt: encoding },
  presets: {
    zdt: {
      description: "NSGA-II as published, for 25,000 children",
      config: {
        encoding: "zdt",
        population: 100,
        levels: 1,
        stop: { generations: 249 },
        algorithm: { name: "nsga-2", objectives: ["f1", "f2"].map((metric) => ({ metric, goal: "min" })) },
        selection: { name: "tournament", size: 2 },
      },
    },
  },
};
