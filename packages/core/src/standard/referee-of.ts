import type { GameState, Referee, Rules } from "@evolevel/contract";
import { MOVES, parseMoves } from "@evolevel/contract/helpers";

/** At full effort, the search holds at most this many states, and this many characters of their JSON. */
const MOST_STATES = 500_000;
const MOST_CHARACTERS = 100_000_000;

interface Node {
  readonly state: GameState;
  readonly parent?: Node;
  readonly letter: string;
}

function solutionOf(end: Node): string {
  const letters: string[] = [];
  for (let node: Node | undefined = end; node; node = node.parent) letters.push(node.letter);
  return letters.reverse().join("");
}

/** A referee for any turn-based game. It searches breadth first, so each solution is as short as possible. */
export function refereeOf(rules: Rules): Referee {
  return {
    solve(level, effort, keepAlive) {
      const start = rules.start(level);
      const queue: Node[] = start ? [{ state: start, letter: "" }] : [];
      const seen = new Set([JSON.stringify(start)]);
      let characters = 0;
      for (const node of queue) {
        if (node.state.result === "won")
          return { verdict: "beaten", progress: 1, solution: solutionOf(node) };
        if (node.state.result) continue;
        if (seen.size > MOST_STATES * effort || characters > MOST_CHARACTERS * effort)
          return { verdict: "unknown", progress: 0 };
        keepAlive?.();
        for (const letter in MOVES) {
          const state = rules.step(level, node.state, MOVES[letter]);
          const key = JSON.stringify(state);
          if (seen.has(key)) continue;
          seen.add(key);
          characters += key.length;
          queue.push({ state, parent: node, letter });
        }
      }
      return { verdict: "no route", progress: 0 };
    },
    replay(level, solution) {
      const end = parseMoves(solution).reduce<GameState | undefined>(
        (state, move) => (state && !state.result ? rules.step(level, state, move) : state),
        rules.start(level),
      );
      return end?.result === "won";
    },
  };
}
