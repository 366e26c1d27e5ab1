import { InputError } from "@evolevel/contract";
import { quote, suggest } from "@evolevel/contract/helpers";

/** The named parts of one kind, in the order in which they were registered. */
export interface Catalogue<Item> extends Iterable<[name: string, item: Item]> {
  readonly names: readonly string[];
  /** Throws an InputError, with a suggestion, for an unknown name. */
  get(name: string): Item;
  /** Returns the name of the plug-in that provides the part. */
  ownerOf(name: string): string;
}

interface Entry<Item> {
  readonly item: Item;
  readonly owner: string;
  readonly givesWay: boolean;
}

export class OpenCatalogue<Item> implements Catalogue<Item> {
  readonly #entries = new Map<string, Entry<Item>>();
  readonly #kind: string;

  constructor(kind: string) {
    this.#kind = kind;
  }

  add(owner: string, items: Readonly<Record<string, Item>> = {}, givesWay: readonly string[] = []): void {
    for (const [name, item] of Object.entries(items)) {
      const taken = this.#entries.get(name);
      if (taken && !taken.givesWay) {
        throw new InputError(
          `The plug-ins "${taken.owner}" and "${owner}" both bring the ${this.#kind} "${name}"; rename one.`,
        );
      }
      this.#entries.set(name, { item, owner, givesWay: givesWay.includes(name) });
    }
  }

  get names(): string[] {
    return [...this.#entries.keys()];
  }

  get(name: string): Item {
    return this.#entry(name).item;
  }

  ownerOf(name: string): string {
    return this.#entry(name).owner;
  }

  *[Symbol.iterator](): Iterator<[string, Item]> {
    for (const [name, { item }] of this.#entries) yield [name, item];
  }

  #entry(name: string): Entry<Item> {
    const entry = this.#entries.get(name);
    if (entry) return entry;
    throw new InputError(`There is no ${this.#kind} ${quote(name)}; ${suggest(name, this.names)}`);
  }
}
