import type { Parameter } from "@evolevel/contract";

/** The settings that a table of parameters describes. */
export type SettingsOf<Table extends Record<string, Parameter>> = {
  [Name in keyof Table]: Table[Name]["default"];
};

export function chanceParameter(description: string, usual: number): Parameter<number> {
  return { description: `the chance that ${description}`, default: usual, min: 0, max: 1 };
}

export function countParameter(description: string, usual: number, min = 1): Parameter<number> {
  return { description, default: usual, min, max: 255, integer: true };
}
