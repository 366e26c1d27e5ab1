import type { Benchmark } from "@evolevel/core";

const [WIDTH, HEIGHT] = [640, 420];
const PLOT = { left: 56, right: 620, top: 48, bottom: 368 };
const COLOURS = ["#3f74f0", "#ff9f1c", "#2aa893", "#ef476f", "#9a58dc"];
const GREY = "#7b8498";

interface Line {
  readonly label: string;
  readonly colour: string;
  readonly isMeasured: boolean;
  readonly points: readonly (readonly [workers: number, speedup: number])[];
}

function linesOf({ rows, projection }: Benchmark, most: number): Line[] {
  const measured = [...new Set(rows.map(({ population }) => population))].map((population, index) => ({
    label: `measured, population ${population.toLocaleString("en")}`,
    colour: COLOURS[index % COLOURS.length],
    isMeasured: true,
    points: rows
      .filter((row) => row.population === population)
      .map(({ workers, speedup }) => [workers, speedup] as const),
  }));
  const projected = projection.map(({ cores, speedup }) => [cores, speedup] as const);
  return [
    { label: "ideal", colour: "#c9cfdd", isMeasured: false, points: [1, most].map((n) => [n, n]) },
    { label: "projection, not measured", colour: GREY, isMeasured: false, points: [[1, 1], ...projected] },
    ...measured,
  ];
}

/** Speed-up against workers as an SVG, with both axes logarithmic. */
export function renderScalingChart(benchmark: Benchmark): string {
  const doublings = Math.ceil(Math.log2(Math.max(64, ...benchmark.rows.map(({ workers }) => workers))));
  const x = (workers: number): string =>
    (PLOT.left + ((PLOT.right - PLOT.left) * Math.log2(workers)) / doublings).toFixed(1);
  const y = (speedup: number): string =>
    (
      PLOT.bottom -
      ((PLOT.bottom - PLOT.top) * Math.log2(2 * Math.max(0.5, speedup))) / (doublings + 1)
    ).toFixed(1);
  const grid = Array.from({ length: doublings + 1 }, (_, power) => 2 ** power).map(
    (
      tick,
    ) => `<path d="M${x(tick)} ${PLOT.top}V${PLOT.bottom}M${PLOT.left} ${y(tick)}H${PLOT.right}" stroke="#e8ebf3"/>
<text x="${x(tick)}" y="${PLOT.bottom + 18}" text-anchor="middle">${tick}</text>
<text x="${PLOT.left - 8}" y="${y(tick)}" dy="4" text-anchor="end">${tick}×</text>`,
  );
  const lines = linesOf(benchmark, 2 ** doublings).map(({ label, colour, isMeasured, points }, index) => {
    const stroke = `fill="none" stroke="${colour}" stroke-width="2"${isMeasured ? "" : ' stroke-dasharray="5 4"'}`;
    const dots = isMeasured
      ? points.map(
          ([workers, speedup]) => `<circle cx="${x(workers)}" cy="${y(speedup)}" r="4" fill="${colour}"/>`,
        )
      : [];
    const row = PLOT.top + 18 + 20 * index;
    return `<polyline points="${points.map(([workers, speedup]) => `${x(workers)},${y(speedup)}`).join(" ")}" ${stroke}/>${dots.join("")}
<path d="M${PLOT.left + 14} ${row}h24" ${stroke}/><text x="${PLOT.left + 46}" y="${row + 4}">${label}</text>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" font-family="system-ui, sans-serif" font-size="13" fill="#49526b">
<rect width="${WIDTH}" height="${HEIGHT}" fill="#ffffff"/>
<text x="${PLOT.left}" y="28" font-size="16" font-weight="600">Speed-up over one worker</text>
<text x="${(PLOT.left + PLOT.right) / 2}" y="${HEIGHT - 12}" text-anchor="middle">workers</text>
${[...grid, ...lines].join("\n")}
</svg>
`;
}
