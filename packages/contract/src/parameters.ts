/** A weight for each of a fixed set of names. */
export type Weights = Readonly<Record<string, number>>;

type Scalar = number | boolean | string;

/** A list of tables that all have the same fields. */
export type Entries = readonly Readonly<Record<string, Scalar>>[];

export type Value = Scalar | Weights | Entries;
export type Values = Readonly<Record<string, Value>>;

/** One setting of a component. The type of its default is the type of the setting. */
export interface Parameter<Type extends Value = Value> {
  readonly description: string;
  readonly default: Type;
  /** Bounds of a number, both included. */
  readonly min?: number;
  readonly max?: number;
  readonly integer?: boolean;
  /** What a string may be. */
  readonly choices?: readonly string[];
  /** Whether a config that does not set it stays without it. A component still gets the default, but a field of a list is missing. */
  readonly isOptional?: boolean;
  /** The fields of each table in a list. In a config, a bare string stands for the first field. */
  readonly fields?: Readonly<Record<string, Parameter<Scalar>>>;
}

/** What every named part has. The `list` command, validation and error messages all use these fields. */
export interface Component<Settings extends Values = Values> {
  /** One line. */
  readonly description: string;
  readonly parameters?: { readonly [Name in keyof Settings]: Parameter<Settings[Name]> };
}
