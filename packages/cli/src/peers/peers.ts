// Other programs that run the same search as peers/onemax.js, and how to start each.
import { execFile } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { warn } from "../terminal/output.js";

export interface Contender {
  readonly name: string;
  /** Searches for about half a second, and returns the number of individuals created per second. */
  time(): Promise<number>;
}

interface Peer {
  readonly name: string;
  /** The Debian packages that provide it. */
  readonly needs: string;
  readonly generations: number;
  /** Builds the peer in `folder` if needed, and returns its command. Throws if the peer is not installed. */
  prepare(folder: string, signal: AbortSignal): Promise<string[]>;
}

export const POPULATION = 1000;

/** A lower result means that no search happened: the best of a thousand random genomes has about 232 ones. */
const LEAST_BEST = 260;

export function peerFile(name: string): string {
  return fileURLToPath(new URL(`../peers/${name}`, import.meta.url));
}

async function outputOf([program, ...args]: readonly string[], signal: AbortSignal): Promise<string> {
  return (await promisify(execFile)(program, args, { signal })).stdout;
}

function compiled(name: string, libraries: readonly string[]): Peer["prepare"] {
  return async (folder, signal) => {
    const program = join(folder, name);
    await outputOf(
      ["c++", "-O3", "-std=c++17", peerFile(`${name}.cpp`), "-o", program, ...libraries],
      signal,
    );
    return [program];
  };
}

const PEERS: readonly Peer[] = [
  {
    name: "one JavaScript loop",
    needs: "nodejs",
    generations: 600,
    prepare: async () => [process.execPath, peerFile("loop.js")],
  },
  { name: "GAlib", needs: "g++ libga-dev", generations: 600, prepare: compiled("with-galib", ["-lga"]) },
  {
    name: "pagmo",
    needs: "g++ libpagmo-dev",
    generations: 100,
    prepare: compiled("with-pagmo", ["-lpagmo", "-lboost_serialization"]),
  },
  {
    name: "DEAP",
    needs: "python3-deap",
    generations: 50,
    async prepare(_folder, signal) {
      const withDeap = (python: string): Promise<string> =>
        outputOf([python, "-c", "import deap"], signal).then(() => python);
      // Debian's package works only with Debian's own Python, which may not be the first on the path.
      return [await withDeap("python3").catch(() => withDeap("/usr/bin/python3")), peerFile("with-deap.py")];
    },
  },
];

async function timePeer(
  { name, generations }: Peer,
  command: string[],
  signal: AbortSignal,
): Promise<number> {
  const output = await outputOf([...command, String(generations)], signal);
  const [seconds, best] = output.split(" ").map(Number);
  if (!(best >= LEAST_BEST)) throw new Error(`${name} did not search: its best fitness is ${best}.`);
  return (generations * POPULATION) / seconds;
}

/** The peers that can run on this machine. Warns about each of the others. */
export async function findPeers(folder: string, signal: AbortSignal): Promise<Contender[]> {
  const found: Contender[] = [];
  for (const peer of PEERS) {
    const command = await peer.prepare(folder, signal).catch(() => signal.throwIfAborted());
    if (command) found.push({ name: peer.name, time: () => timePeer(peer, command, signal) });
    else warn(`${peer.name} cannot be built or run here, and is left out; on Debian it needs ${peer.needs}.`);
  }
  return found;
}
