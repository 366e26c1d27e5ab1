// The search of onemax.js as one loop, with no engine. Usage: node loop.js GENERATIONS
// Like each program here, it prints the seconds that those generations took, and the best fitness.
const [POPULATION, BITS, TOURNAMENT] = [1000, 400, 3];
const state = Int32Array.of(1, 2, 3, 4);

/** The engine's generator, sfc32. @param {number} count */
function below(count) {
  const result = (state[0] + state[1] + state[3]++) | 0;
  state[0] = state[1] ^ (state[1] >>> 9);
  state[1] = state[2] + (state[2] << 3);
  state[2] = ((state[2] << 21) | (state[2] >>> 11)) + result;
  return Math.floor(((result >>> 0) / 2 ** 32) * count);
}

/** @param {Uint8Array} bits */
function countOnes(bits) {
  let ones = 0;
  for (let bit = 0; bit < bits.length; bit++) ones += bits[bit];
  return ones;
}

/** @param {Float64Array} fitness */
function select(fitness) {
  let winner = below(POPULATION);
  for (let round = 1; round < TOURNAMENT; round++) {
    const rival = below(POPULATION);
    if (fitness[rival] > fitness[winner]) winner = rival;
  }
  return winner;
}

function createPopulation() {
  const genomes = Array.from({ length: POPULATION }, () => new Uint8Array(BITS).map(() => below(2)));
  return { genomes, fitness: Float64Array.from(genomes, countOnes) };
}

/** @type {(parents: ReturnType<typeof createPopulation>, children: typeof parents) => void} */
function breed(parents, children) {
  for (let slot = 0; slot < POPULATION; slot += 2) {
    const mother = parents.genomes[select(parents.fitness)];
    const father = parents.genomes[select(parents.fitness)];
    const first = children.genomes[slot];
    const second = children.genomes[slot + 1];
    const point = below(BITS);
    first.set(mother);
    second.set(father);
    first.set(father.subarray(point), point);
    second.set(mother.subarray(point), point);
    first[below(BITS)] ^= 1;
    second[below(BITS)] ^= 1;
    children.fitness[slot] = countOnes(first);
    children.fitness[slot + 1] = countOnes(second);
  }
}

/** @param {number} generations */
function search(generations) {
  let [parents, children] = [createPopulation(), createPopulation()];
  const started = performance.now();
  for (let generation = 0; generation < generations; generation++) {
    breed(parents, children);
    [parents, children] = [children, parents];
  }
  return `${(performance.now() - started) / 1000} ${Math.max(...parents.fitness)}`;
}

// The engine is timed warm, so this is too.
search(100);
console.log(search(Number(process.argv[2])));
