// The classic metrics straight from their definition: Dijkstra's search, one state at a time.
import TinyQueue from "tinyqueue";

const ARCS = [
  "0,1 0,2 1,3 1,4 0,4",
  "0,1 0,2 0,3 0,4 1,4",
  "1,1 1,2 1,3 1,4 2,4",
  "1,1 1,2 2,2 2,3 3,3 3,4 4,4 5,3 6,3 7,3 8,2 8,1",
  "1,1 1,2 2,2 2,3 3,3 3,4 4,4 5,4 6,3 7,3 8,2 8,1",
].map((arc) => arc.split(" ").map((point) => point.split(",").map(Number)));

const FREE = [-1, 0, 0];
const sum = (values) => values.reduce((total, value) => total + value, 0);
const mean = (values) => sum(values) / values.length;
const deviations = (values, centre = mean(values)) => values.map((value) => value - centre);
const variance = (values) => mean(deviations(values).map((deviation) => deviation ** 2));
const ratio = (part, whole) => (whole === 0 ? 0 : part / whole);
const isSolid = (rows, x, y) => "X?BT|vfm".includes(rows[y]?.[x] ?? "-");

/** A state is [x, y, arc, step, direction]. Returns [cost, state] for each move. */
function movesFrom(rows, [x, y, arc, step, direction]) {
  if (y === rows.length - 1) return [];
  const moves = [];
  if (arc >= 0 && step + 1 < ARCS[arc].length) {
    const [[ahead, up], [nextAhead, nextUp]] = ARCS[arc].slice(step);
    moves.push([1, [x + direction * (nextAhead - ahead), y - (nextUp - up), arc, step + 1, direction]]);
  }
  for (const side of [-1, 1]) {
    if (isSolid(rows, x, y + 1)) {
      moves.push([1, [x + side, y, ...FREE]]);
      moves.push(...ARCS.map(([[ahead, up]], index) => [1, [x + side * ahead, y - up, index, 0, side]]));
    } else
      moves.push(
        [1, [x, y + 1, ...FREE]],
        [1.4, [x + side, y + 1, ...FREE]],
        [2, [x + side, y + 2, ...FREE]],
      );
  }
  return moves.filter(([, [toX, toY]]) => rows[toY]?.[toX] !== undefined && !isSolid(rows, toX, toY));
}

const keyOf = ([x, y, arc, step, direction]) =>
  (((x * 256 + y) * 6 + arc + 1) * 12 + step) * 3 + direction + 1;

/** The queue's order: by distance, and then by each number of the state. */
function compare(one, other) {
  let gap = one.distance - other.distance;
  for (let i = 0; gap === 0 && i < one.state.length; i++) gap = one.state[i] - other.state[i];
  return gap;
}

function routeTo(last) {
  const route = [];
  for (let entry = last; entry; entry = entry.before) route.push(entry.state);
  return route.reverse();
}

function search(rows) {
  const startY = Math.max(
    0,
    rows.findLastIndex((row, y) => row[2] === "-" && isSolid(rows, 2, y + 1)),
  );
  const start = { distance: 0, state: [2, startY, ...FREE] };
  const known = new Map([[keyOf(start.state), start]]);
  const queue = new TinyQueue([start], compare);
  const visited = new Set();
  const routes = [];
  let best = Number.POSITIVE_INFINITY;
  while (queue.length > 0) {
    const { distance, state } = queue.pop();
    const before = known.get(keyOf(state));
    if (state[0] === rows[0].length - 2) {
      if (distance > best) break;
      best = distance;
      routes.push(routeTo(before));
      continue;
    }
    visited.add(state[0] * 256 + state[1]);
    for (const [cost, next] of movesFrom(rows, state)) {
      if (distance + cost >= known.get(keyOf(next))?.distance) continue;
      const entry = { distance: distance + cost, state: next, before };
      known.set(keyOf(next), entry);
      queue.push(entry);
    }
  }
  return { best, routes, visited: visited.size };
}

/** The column of each jump on a route. */
function jumpColumns(rows, route) {
  const stands = ([x, y]) => isSolid(rows, x, y + 1);
  return route.filter((state, i) => !stands(state) && (i === 0 || stands(route[i - 1]))).map(([x]) => x);
}

function linearity(rows) {
  const tops = rows.flatMap((row, y) =>
    [...row].flatMap((_, x) => (y > 0 && isSolid(rows, x, y) && !isSolid(rows, x, y - 1) ? [[x, y]] : [])),
  );
  const [xs, ys] = [0, 1].map((axis) => tops.map((top) => top[axis]));
  const [dxs, dys] = [deviations(xs), deviations(ys)];
  const covariance = mean(dxs.map((dx, i) => dx * dys[i]));
  return Math.abs(covariance) / Math.sqrt(variance(xs) * variance(ys)) || 0;
}

export function plainMetrics(rows) {
  const all = [...rows.join("")];
  const count = (symbols) => all.filter((symbol) => symbols.includes(symbol)).length;
  const [open, rewards, bottom] = [count("-Eo"), count("o?M"), rows.at(-1)];
  const { best, routes, visited } = search(rows);
  const columns = routes.map((route) => jumpColumns(rows, route));
  const jumps = columns.map((xs) => xs.length);
  const meaningful = columns.map((xs) => xs.filter((x) => bottom.slice(x, x + 5).includes("-")).length);
  const orNoRoute = (value) => (routes.length > 0 ? value : -1);
  return {
    solvability: Number(routes.length > 0),
    pathPercentage: orNoRoute(ratio(best, open)),
    jumps: orNoRoute(mean(jumps)),
    meaningfulJumps: orNoRoute(mean(meaningful)),
    jumpVariance: orNoRoute(variance(jumps)),
    meaningfulJumpVariance: orNoRoute(variance(meaningful)),
    negativeSpace: ratio(visited, open),
    emptyPercentage: open / all.length,
    decorationPercentage: (count("T|BE") + rewards) / all.length,
    leniency: count("E") - count("M") / 2 - rewards / 2 + bottom.split("-").length - 1,
    linearity: linearity(rows),
    length: bottom.length,
  };
}
