// The maze metrics straight from their definitions, with a separate search from every checkpoint.
const COLOURS = "ROYGBV";

const WIDEST = 1000;
const keyOf = ({ x, y }) => y * WIDEST + x;

function neighbours(rows, cell) {
  const [x, y] = [cell % WIDEST, Math.floor(cell / WIDEST)];
  const own = rows[y][x];
  const isJoined = (other) =>
    COLOURS.includes(own)
      ? Math.abs(COLOURS.indexOf(own) - COLOURS.indexOf(other)) <= 1
      : own === "." && other === ".";
  return [
    [x - 1, y],
    [x + 1, y],
    [x, y - 1],
    [x, y + 1],
  ]
    .filter(([i, j]) => rows[j]?.[i] && isJoined(rows[j][i]))
    .map(([i, j]) => keyOf({ x: i, y: j }));
}

function distancesFrom(rows, { x, y }) {
  const distances = new Map(rows[y][x] === "#" ? [] : [[keyOf({ x, y }), 0]]);
  for (const [cell, distance] of distances) {
    for (const next of neighbours(rows, cell)) {
      if (!distances.has(next)) distances.set(next, distance + 1);
    }
  }
  return distances;
}

export function bruteForce(rows, { entrance, exit, checkpoints }) {
  const sum = (values) => values.reduce((total, value) => total + value, 0);
  const distances = distancesFrom(rows, entrance[0]);
  const onward = checkpoints.map((checkpoint) => distancesFrom(rows, checkpoint));
  const cells = [...distances].map(([cell, distance]) => ({
    cell,
    distance,
    members: [...checkpoints.keys()].filter(
      (i) => distances.get(keyOf(checkpoints[i])) + onward[i].get(cell) === distance,
    ),
    isCulDeSac: neighbours(rows, cell).every((next) => distance >= distances.get(next)),
  }));
  const meetings = checkpoints.flatMap((_, i) =>
    [...Array(i).keys()].flatMap((j) => {
      const both = cells.filter(({ members }) => members.includes(i) && members.includes(j));
      const least = Math.min(...both.map(({ distance }) => distance));
      const isIsolated = both.some(({ distance, members }) => distance === least && members.length === 2);
      return both.length > 0 ? [{ least, isIsolated }] : [];
    }),
  );
  const end = cells.find(({ cell }) => cell === keyOf(exit[0]));
  const culsDeSac = cells.filter(({ isCulDeSac }) => isCulDeSac);
  return {
    solvability: end ? 1 : 0,
    exitPath: end?.distance ?? -1,
    exitMembers: end?.members.length ?? 0,
    reconvergenceSum: sum(meetings.map(({ least }) => least)),
    isolatedReconvergenceSum: sum(meetings.filter(({ isIsolated }) => isIsolated).map(({ least }) => least)),
    culDeSacCount: culsDeSac.length,
    culDeSacLength: sum(culsDeSac.map(({ distance }) => distance)),
    unreachableCells: rows.join("").replaceAll("#", "").length - cells.length,
    unreachableCheckpoints: checkpoints.filter((checkpoint) => !distances.has(keyOf(checkpoint))).length,
  };
}
