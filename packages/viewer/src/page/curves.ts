import uPlot from "uplot";
import { element, formatNumber } from "./dom.js";
import type { RunData, Series } from "./page-data.js";

const HEIGHT = 220;
const AXIS: uPlot.Axis = {
  stroke: "#7b8498",
  grid: { stroke: "#7b849826", width: 1 },
  ticks: { show: false },
};

function chart(
  title: string,
  history: RunData["history"],
  colours: Partial<Record<Series, string>>,
  y: uPlot.Scale = {},
): HTMLElement {
  const lines = Object.entries(colours) as [Series, string][];
  const holder = element("div", "chart");
  const value = (_plot: uPlot, number: number | null): string => formatNumber(number);
  const plot = new uPlot(
    {
      width: 300,
      height: HEIGHT,
      scales: { x: { time: false }, y },
      axes: [AXIS, { ...AXIS, size: 60 }],
      series: [
        { label: "generation", value },
        ...lines.map(([label, stroke]) => ({ label, stroke, width: 2, value })),
      ],
    },
    [history.generation, ...lines.map(([name]) => history[name])] as uPlot.AlignedData,
    holder,
  );
  new ResizeObserver(() => plot.setSize({ width: holder.clientWidth, height: HEIGHT })).observe(holder);
  return element("article", "card", element("header", "", element("h3", "", title)), holder);
}

export function curves(history: RunData["history"]): HTMLElement[] {
  return [
    chart("Fitness", history, { best: "#3f74f0", mean: "#ff9f1c" }),
    chart("Diversity", history, { diversity: "#2aa893" }, { range: [0, 1] }),
  ];
}
