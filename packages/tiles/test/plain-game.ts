// The rules of the roles, written as plainly as possible and without the product's code, to test the solver against.
const MOVES = { l: [-1, 0], r: [1, 0], u: [0, -1], d: [0, 1] };
const LOOSE = ["player", "box", "key", "door", "collectible"];

/** `rows` are strings of a legend's symbols. */
export function plainGame(legend, rows) {
  const ground = new Map();
  const start = { boxes: [], items: {}, keys: [] };
  for (const [y, row] of rows.entries()) {
    for (const [x, symbol] of [...row].entries()) {
      const tile = legend.find((one) => one.symbol === symbol);
      const at = `${x},${y}`;
      const under = LOOSE.includes(tile.role)
        ? (legend.find(({ name }) => name === tile.on) ?? legend[0])
        : tile;
      ground.set(at, under.solid ? "wall" : (under.role ?? "floor"));
      if (tile.role === "player") start.hero ??= at;
      else if (tile.role === "box") start.boxes.push(at);
      else if (LOOSE.includes(tile.role)) start.items[at] = tile;
    }
  }
  const groundAt = (at) => ground.get(at) ?? "wall";
  const needsGoal = legend.some(({ role }) => role === "goal");
  const hasAim =
    needsGoal ||
    start.boxes.length > 0 ||
    Object.values(start.items).some(({ role }) => role === "collectible");

  /** Returns nothing if the move is blocked or deadly. */
  function step(state, letter) {
    const beyond = (at) =>
      at
        .split(",")
        .map((value, axis) => Number(value) + MOVES[letter][axis])
        .join();
    const next = { ...state, items: { ...state.items }, keys: [...state.keys], pushed: undefined };
    const takesBox = (at) =>
      !["wall", "hazard"].includes(groundAt(at)) && !state.items[at] && !state.boxes.includes(at);
    let at = beyond(state.hero);
    if (groundAt(at) === "wall") return undefined;
    if (state.boxes.includes(at)) {
      let to = beyond(at);
      if (!takesBox(to)) return undefined;
      while (groundAt(to) === "ice" && takesBox(beyond(to))) to = beyond(to);
      return {
        ...next,
        hero: at,
        boxes: state.boxes.map((box) => (box === at ? to : box)),
        pushed: [at, to],
      };
    }
    if (state.items[at]?.role === "door") {
      const fitting = next.keys.filter(({ lock }) => lock === state.items[at].lock);
      if (fitting.length === 0) return undefined;
      if (!fitting.some(({ reusable }) => reusable)) next.keys.splice(next.keys.indexOf(fitting[0]), 1);
    }
    for (; ; at = beyond(at)) {
      if (next.items[at]?.role === "key") next.keys.push(next.items[at]);
      delete next.items[at];
      const ahead = beyond(at);
      if (groundAt(at) === "hazard") return undefined;
      if (
        groundAt(at) !== "ice" ||
        groundAt(ahead) === "wall" ||
        state.boxes.includes(ahead) ||
        next.items[ahead]?.role === "door"
      )
        return { ...next, hero: at };
    }
  }

  const isWon = ({ hero, boxes, items }) =>
    hasAim &&
    (!needsGoal || groundAt(hero) === "goal") &&
    boxes.every((box) => groundAt(box) === "target") &&
    Object.values(items).every(({ role }) => role !== "collectible");
  const keyOf = ({ hero, boxes, items }) => [hero, boxes.toSorted(), Object.keys(items)].join("|");

  /** Every state that can be reached, nearest first, each with its distance and the states that follow it. */
  function explore() {
    const nodes = new Map([[keyOf(start), { state: start, moves: 0, next: [] }]]);
    for (const node of nodes.values()) {
      for (const letter of isWon(node.state) ? "" : "lrud") {
        const state = step(node.state, letter);
        if (!state) continue;
        if (!nodes.has(keyOf(state))) nodes.set(keyOf(state), { state, moves: node.moves + 1, next: [] });
        node.next.push({ node: nodes.get(keyOf(state)), pushed: state.pushed });
      }
    }
    return [...nodes.values()];
  }

  const wins = (solution) => {
    const end = [...solution.toLowerCase()].reduce((state, letter) => state && step(state, letter), start);
    return end !== undefined && isWon(end);
  };
  return { explore, isWon, wins };
}

/** The fewest moves, the fewest pushes, the fewest changes of box with those pushes, and the states that cannot win. */
export function plainMetrics(legend, rows) {
  const { explore, isWon } = plainGame(legend, rows);
  const nodes = explore();
  const won = nodes.filter(({ state }) => isWon(state));
  if (won.length === 0) return { moves: -1, pushes: -1, boxChanges: -1, traps: -1 };

  // A push costs 1000 and a change of box 1. Costs are kept for each state and the box that was pushed last.
  const costs = new Map(nodes.map((node) => [node, new Map()]));
  const queue = [[nodes[0], "none", 0]];
  for (const [node, last, cost] of queue) {
    if (costs.get(node).get(last) <= cost) continue;
    costs.get(node).set(last, cost);
    for (const { node: next, pushed } of node.next)
      queue.push(
        pushed
          ? [next, pushed[1], cost + 1000 + Number(last !== "none" && last !== pushed[0])]
          : [next, last, cost],
      );
  }
  const least = Math.min(...won.flatMap((node) => [...costs.get(node).values()]));

  const canWin = new Set(won);
  for (let size = 0; size < canWin.size; ) {
    size = canWin.size;
    for (const node of nodes.toReversed())
      if (node.next.some((edge) => canWin.has(edge.node))) canWin.add(node);
  }
  return {
    moves: won[0].moves,
    pushes: Math.floor(least / 1000),
    boxChanges: least % 1000,
    traps: nodes.length - canWin.size,
  };
}
