import type {
  Change,
  Choice,
  Cross,
  Initialise,
  Level,
  Metrics,
  Operator,
  Random,
  Shape,
  Values,
} from "@evolevel/contract";
import { formatSize } from "../common/size.js";
import { createEvaluator, type Evaluator } from "../search/evaluator.js";
import { resolveChoice } from "../setup/config/resolve-choice.js";
import { resolveSize } from "../setup/config/resolve-size.js";
import { createComponent } from "../setup/parts/create-component.js";
import { createEvaluatorParts, type EvaluatorParts } from "../setup/parts/evaluator-parts.js";
import type { Catalogue } from "../setup/registry/catalogue.js";
import type { OperatorCatalogues, Registry } from "../setup/registry/registry.js";
import { seededRandom } from "./seeded-random.js";

export interface WorkbenchOptions {
  /** As in "40x16". By default, the domain's. */
  readonly size?: string;
  readonly seed?: number;
}

/** Makes an operator as a run would: settings checked, and defaults filled in. */
function makeOperator<Action>(
  catalogue: Catalogue<Operator<Values, Action>>,
  given: string | Choice,
  shape: Shape,
): Action {
  const choice = resolveChoice(catalogue, given, ["operator"], {});
  return createComponent(catalogue.get(choice.name), choice, shape);
}

/** One encoding's operators, to call by name in a test. Each returns new genomes and leaves its input alone. */
export class Workbench {
  readonly shape: Shape;
  readonly #operators: OperatorCatalogues;
  readonly #evaluator: Evaluator;
  readonly #evaluatorParts: EvaluatorParts;
  readonly #random: Random;
  readonly #made = new Map<string, unknown>();

  constructor(
    registry: Registry,
    encodingChoice: string | Choice,
    { size, seed = 1 }: WorkbenchOptions = {},
  ) {
    const choice = resolveChoice(registry.encodings, encodingChoice, ["encoding"], {});
    const encoding = registry.encodings.get(choice.name);
    const sizeText = size ?? formatSize(registry.domains.get(encoding.domain).defaultSize);
    const subject = { encoding: choice, size: resolveSize(sizeText, choice.name, encoding), fitness: {} };
    const evaluatorParts = createEvaluatorParts(registry, subject, {}, "everything");
    this.#evaluator = createEvaluator(evaluatorParts);
    this.#evaluatorParts = evaluatorParts;
    this.#operators = registry.operatorsOf(choice.name);
    this.#random = seededRandom(seed);
    this.shape = evaluatorParts.shape;
  }

  initialise(choice: string | Choice, place: number = 0): Uint8Array {
    const genome = new Uint8Array(this.shape.genomeBytes);
    this.#operator("initialisers", choice)(genome, this.#random, place);
    return genome;
  }

  cross(choice: string | Choice, mother: Uint8Array, father: Uint8Array): [Uint8Array, Uint8Array] {
    const [first, second] = [mother.slice(), father.slice()];
    this.#operator("crossovers", choice)(mother, father, first, second, this.#random);
    return [first, second];
  }

  mutate(choice: string | Choice, genome: Uint8Array): Uint8Array {
    const child = genome.slice();
    this.#operator("mutations", choice)(child, this.#random);
    return child;
  }

  decode(genome: Uint8Array): Level {
    return structuredClone(this.#evaluator.decode(genome));
  }

  /**
   * All the metrics of the domain and the encoding.
   * @throws TypeError if the domain's meter is async.
   */
  measure(genome: Uint8Array): Metrics {
    const pending = this.#evaluator.measure(genome);
    pending?.catch(() => {});
    if (pending) throw new TypeError("This domain's meter is async; use measureAsync.");
    return { ...this.#evaluatorParts.metrics };
  }

  /** Like `measure`, but the meter may be async. Await each call before the next. */
  async measureAsync(genome: Uint8Array): Promise<Metrics> {
    await this.#evaluator.measure(genome);
    return { ...this.#evaluatorParts.metrics };
  }

  /** Releases the meter's resources. */
  close(): Promise<void> {
    return this.#evaluatorParts.close();
  }

  #operator(kind: "crossovers", choice: string | Choice): Cross;
  #operator(kind: "initialisers", choice: string | Choice): Initialise;
  #operator(kind: "mutations", choice: string | Choice): Change;
  #operator(kind: keyof OperatorCatalogues, choice: string | Choice): unknown {
    const key = JSON.stringify([kind, choice]);
    if (!this.#made.has(key))
      this.#made.set(key, makeOperator<unknown>(this.#operators[kind], choice, this.shape));
    return this.#made.get(key);
  }
}
