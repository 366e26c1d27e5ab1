import type { Choice, Level, Metrics, Operator, Random, Shape, Values } from "@evolevel/contract";
import { formatSize } from "@evolevel/contract/helpers";
import { seededRandom } from "../common/stream.js";
import { type Decode, decoderOf } from "../search/decoder.js";
import { createEvaluator } from "../search/evaluator.js";
import { Heartbeat } from "../search/heartbeat.js";
import { resolveChoice } from "../setup/config/resolve-choice.js";
import { resolveSize } from "../setup/config/resolve-size.js";
import { createComponent } from "../setup/parts/create-component.js";
import { createEvaluatorParts, type EvaluatorParts } from "../setup/parts/evaluator-parts.js";
import type { Catalogue } from "../setup/registry/catalogue.js";
import type { OperatorCatalogues, Registry } from "../setup/registry/registry.js";

export interface WorkbenchOptions {
  /** As in "40x16". By default, the domain's. */
  readonly size?: string;
  readonly seed?: number;
}

/** One encoding's operators, to call by name in a test. Each returns new genomes and leaves its input alone. */
export class Workbench {
  readonly shape: Shape;
  readonly #operators: OperatorCatalogues;
  readonly #decode: Decode;
  readonly #measure: (genome: Uint8Array) => Promise<Metrics> | undefined;
  readonly #evaluatorParts: EvaluatorParts;
  readonly #random: Random;
  readonly #made = new Map<Catalogue<unknown>, Map<string, unknown>>();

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
    const heartbeat = new Heartbeat();
    const { measure } = createEvaluator(evaluatorParts, heartbeat);
    const decodeWithMetrics = decoderOf(evaluatorParts, heartbeat);
    this.#decode = decoderOf({ ...evaluatorParts, measuresGenome: false }, heartbeat);
    this.#measure = (genome) => measure(decodeWithMetrics(genome));
    this.#evaluatorParts = evaluatorParts;
    this.#operators = registry.operatorsOf(choice.name);
    this.#random = seededRandom(seed);
    this.shape = evaluatorParts.shape;
  }

  initialise(choice: string | Choice, place: number = 0): Uint8Array {
    const genome = new Uint8Array(this.shape.genomeBytes);
    this.#operator(this.#operators.initialisers, choice)(genome, this.#random, place);
    return genome;
  }

  cross(choice: string | Choice, mother: Uint8Array, father: Uint8Array): [Uint8Array, Uint8Array] {
    const [first, second] = [mother.slice(), father.slice()];
    this.#operator(this.#operators.crossovers, choice)(mother, father, first, second, this.#random);
    return [first, second];
  }

  mutate(choice: string | Choice, genome: Uint8Array): Uint8Array {
    const child = genome.slice();
    this.#operator(this.#operators.mutations, choice)(child, this.#random);
    return child;
  }

  decode(genome: Uint8Array): Level {
    return structuredClone(this.#decode(genome));
  }

  /**
   * All the metrics of the domain and the encoding.
   * @throws TypeError if the domain's meter is async.
   */
  measure(genome: Uint8Array): Metrics {
    const pending = this.#measure(genome);
    pending?.catch(() => {});
    if (pending) throw new TypeError("This domain's meter is async; use measureAsync.");
    return { ...this.#evaluatorParts.metrics };
  }

  /** Like `measure`, but the meter may be async. Await each call before the next. */
  async measureAsync(genome: Uint8Array): Promise<Metrics> {
    await this.#measure(genome);
    return { ...this.#evaluatorParts.metrics };
  }

  /** Releases the meter's resources. */
  close(): Promise<void> {
    return this.#evaluatorParts.close();
  }

  /** Makes an operator on first use, as a run would: with its settings checked, and defaults filled in. */
  #operator<Action>(catalogue: Catalogue<Operator<Values, Action>>, given: string | Choice): Action {
    const made = this.#made.get(catalogue) ?? new Map<string, unknown>();
    const key = JSON.stringify(given);
    if (!made.has(key)) {
      const choice = resolveChoice(catalogue, given, ["operator"], {});
      this.#made.set(
        catalogue,
        made.set(key, createComponent(catalogue.get(choice.name), choice, this.shape)),
      );
    }
    return made.get(key) as Action;
  }
}
