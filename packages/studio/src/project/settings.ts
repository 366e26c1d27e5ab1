// The config keys that a designer may change, taken from the parameters that the plug-ins declare.

import { type Config, type Parameter, type Registry, resolveConfig } from "@evolevel/core/browser";
import { domainOf, type Project } from "./project.js";
import { withoutMeter } from "./without-meter.js";

type Scalar = number | boolean | string;

export interface Setting extends Parameter<Scalar> {
  readonly label: string;
  /** The keys that lead to the setting in the config. */
  readonly path: readonly string[];
}

export interface SettingGroup {
  readonly title: string;
  readonly settings: readonly Setting[];
}

/** Lists, tables and free text have no simple control. */
function declared(key: string, parameters: Readonly<Record<string, Parameter>> = {}): Setting[] {
  return Object.entries(parameters)
    .filter(([, one]) => one.choices || ["number", "boolean"].includes(typeof one.default))
    .map(([label, one]) => ({ ...(one as Parameter<Scalar>), label, path: [key, label] }));
}

/** The fitness weights and targets. A weight has no declared range, so it gets plus or minus the next power of ten. */
function termsOf({ fitness }: Config, metrics: Readonly<Record<string, string>>): Setting[] {
  const weights = Object.entries(fitness.weights ?? {}).map(([metric, weight]): Setting => {
    const max = 10 ** Math.floor(Math.log10(Math.abs(weight) || 0.1) + 1);
    const description = `the weight of: ${metrics[metric] ?? metric}`;
    const path = ["fitness", "weights", metric];
    return { label: metric, path, description, default: weight, min: -max, max };
  });
  const targets = Object.entries(fitness.targets ?? {}).flatMap(([metric, range]) =>
    (["min", "max"] as const).flatMap((end): Setting[] => {
      const path = ["fitness", "targets", metric, end];
      const description = metrics[metric] ?? metric;
      return range[end] === undefined
        ? []
        : [{ label: `${metric} ${end}`, path, description, default: range[end] }];
    }),
  );
  return [...weights, ...targets];
}

export function settingsOf(registry: Registry, config: Config): SettingGroup[] {
  const { fitness, encoding } = config;
  const domain = domainOf(registry, config);
  const { parameters, metrics } = registry.encodings.get(encoding.name);
  const ofLevel = [
    // An encoding's numeric settings concern only its genome, so only its choices are offered.
    ...declared("encoding", parameters).filter(({ choices }) => choices),
    ...declared("fitness", fitness.name ? registry.fitnessFunctions.get(fitness.name).parameters : {}),
    ...termsOf(withoutMeter(registry, config), { ...domain.metrics, ...metrics }),
  ];
  const ofGame = declared("game", registry.domainOf(encoding.name).parameters);
  return [
    { title: "What to aim for", settings: ofLevel },
    { title: "Your game", settings: ofGame },
  ].filter(({ settings }) => settings.length > 0);
}

export function valueOfSetting(config: Config, setting: Setting): Scalar {
  return (
    (setting.path.reduce((table: unknown, key) => Object(table)[key], config) as Scalar) ?? setting.default
  );
}

function setIn(table: unknown, [key, ...rest]: readonly string[], value: Scalar): object {
  return { ...Object(table), [key]: rest.length > 0 ? setIn(Object(table)[key], rest, value) : value };
}

/** @throws InputError if the value does not fit the other settings. */
export function withSetting(registry: Registry, project: Project, { path }: Setting, value: Scalar): Project {
  const config = resolveConfig(registry, setIn(project.config, path, value));
  return { ...project, config, parents: path[0] === "encoding" ? [] : project.parents };
}
