import { details, element, formatNumber } from "@evolevel/viewer/parts";
import { type Setting, settingsOf, valueOfSetting, withSetting } from "../../project/settings.js";
import { dropdown, inWords, panel } from "../controls.js";
import type { Studio } from "../studio.js";

/** A slider's step: a power of ten that gives roughly a hundred positions. */
function stepOf({ min = 0, max = 1, integer }: Setting): number {
  return integer ? 1 : 10 ** Math.floor(Math.log10((max - min) / 40));
}

function inputOf(setting: Setting): HTMLInputElement | HTMLSelectElement {
  const { min, max, integer, choices } = setting;
  if (choices) return dropdown(choices.map((choice) => [choice, choice]));
  const input = element("input", "");
  if (typeof setting.default === "boolean") return Object.assign(input, { type: "checkbox" });
  const isBounded = min !== undefined && max !== undefined && max > min;
  return isBounded
    ? Object.assign(input, { type: "range", min, max, step: stepOf(setting) })
    : Object.assign(input, { type: "number", step: integer ? 1 : "any" });
}

/** Returns a setting's control, and a function that updates the control to the project's value. */
function rowOf(studio: Studio, setting: Setting): readonly [HTMLElement, () => void] {
  const input = inputOf(setting);
  const shown = Object.assign(element("span", "value"), { ariaHidden: "true" });
  const label = inWords(setting.label);
  const valueIn = (): number | boolean | string => {
    if (input instanceof HTMLSelectElement) return input.value;
    return input.type === "checkbox" ? input.checked : input.valueAsNumber;
  };
  const show = (): void => {
    const value = valueOfSetting(studio.project.config, setting);
    // A weight's range is only a guess, so widen it if another config's value lies outside.
    const size = Math.abs(Number(value));
    if (
      input instanceof HTMLInputElement &&
      input.type === "range" &&
      size > Math.max(-input.min, +input.max)
    )
      Object.assign(input, { min: -2 * size, max: 2 * size });
    Object.assign(input, typeof value === "boolean" ? { checked: value } : { value });
    shown.textContent = formatNumber(Number(value));
  };
  input.addEventListener("input", () => {
    shown.textContent = formatNumber(Number(valueIn()));
  });
  input.addEventListener("change", () => {
    if (!studio.attempt(label, (project) => withSetting(studio.registry, project, setting, valueIn())))
      show();
  });
  const row = element(
    "label",
    `setting ${input.type}`,
    element("span", "", label),
    input,
    input.type === "range" && shown,
  );
  return [Object.assign(row, { title: setting.description }), show];
}

/** A control for each parameter of the fitness and the game. Only the first group starts open. */
export function settingsPanel(studio: Studio): HTMLElement {
  const node = panel("Settings", "settings-of-run");
  let built = "";
  let updates: (() => void)[] = [];

  studio.watch(() => {
    const groups = settingsOf(studio.registry, studio.project.config);
    const key = JSON.stringify(groups.map(({ settings }) => settings.map(({ path }) => path)));
    if (key !== built) {
      const rows = groups.map(({ settings }) => settings.map((setting) => rowOf(studio, setting)));
      updates = rows.flat().map(([, update]) => update);
      const sections = groups.map(({ title }, place) => details(title, ...rows[place].map(([row]) => row)));
      if (sections.length > 0) sections[0].open = true;
      node.replaceChildren(...sections);
    }
    built = key;
    node.hidden = groups.length === 0;
    for (const update of updates) update();
  });
  return node;
}
