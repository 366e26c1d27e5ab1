import uPlot from "uplot";
import { card, element, formatNumber } from "./dom.js";
import type { Band, Points, RunData, Series } from "./page-data.js";

const HEIGHT = 220;
const TALL_HEIGHT = 300;
const AXIS: uPlot.Axis = {
  stroke: "#7b8498",
  grid: { stroke: "#7b849826", width: 1 },
  ticks: { show: false },
};

type Options = Omit<uPlot.Options, "width">;

const value = (_plot: uPlot, number: number | null): string => formatNumber(number);

/** A chart that keeps to the width of its card. */
function chartCard(title: string, options: Options, data: readonly Points[]): HTMLElement {
  const holder = element("div", "chart");
  const plot = new uPlot(
    { width: 300, axes: [AXIS, { ...AXIS, size: 60 }], ...options },
    data as unknown as uPlot.AlignedData,
    holder,
  );
  new ResizeObserver(() => plot.setSize({ width: holder.clientWidth, height: options.height })).observe(
    holder,
  );
  return card(title, undefined, holder);
}

function chart(
  title: string,
  history: RunData["history"],
  colours: Partial<Record<Series, string>>,
  y: uPlot.Scale = {},
): HTMLElement {
  const lines = Object.entries(colours) as [Series, string][];
  const series = [
    { label: "generation", value },
    ...lines.map(([label, stroke]) => ({ label, stroke, width: 2, value })),
  ];
  return chartCard(title, { height: HEIGHT, scales: { x: { time: false }, y }, series }, [
    history.generation,
    ...lines.map(([name]) => history[name]),
  ]);
}

/** Lines over the evaluations, each within a shaded band. */
export function bandChart(
  title: string,
  evaluations: Points,
  bands: readonly (Band & { readonly colour: string })[],
): HTMLElement {
  const edge: uPlot.Series = { class: "edge", width: 0, points: { show: false } };
  const options: Options = {
    height: TALL_HEIGHT,
    scales: { x: { time: false } },
    cursor: { points: { show: false } },
    // After the evaluations come each line, and the top and the bottom of its band.
    series: [
      { label: "evaluations", value },
      ...bands.flatMap(({ name, colour }) => [
        { label: name, stroke: colour, width: 2, value },
        { ...edge },
        { ...edge },
      ]),
    ],
    bands: bands.map(({ colour }, i) => ({ series: [3 * i + 2, 3 * i + 3], fill: `${colour}2e` })),
    hooks: {
      setSeries: [
        // A click in the legend hides a line, and must hide its band too.
        (plot, line, { show }) => {
          if (line !== null && line % 3 === 1) for (const i of [1, 2]) plot.setSeries(line + i, { show });
        },
      ],
    },
  };
  return chartCard(title, options, [
    evaluations,
    ...bands.flatMap(({ median, high, low }) => [median, high, low]),
  ]);
}

export function curves(history: RunData["history"]): HTMLElement[] {
  return [
    chart("Fitness", history, { best: "#3f74f0", mean: "#ff9f1c" }),
    chart("Diversity", history, { diversity: "#2aa893" }, { range: [0, 1] }),
  ];
}
