/**
 * Shared memory that is reused from generation to generation. A new buffer each time would pile up,
 * because it lives until every thread that saw it has collected its garbage.
 */
export class Scratch {
  #buffer = new SharedArrayBuffer(0);
  #used = 0;

  /** Lets all that was handed out be overwritten. */
  reset(): void {
    this.#used = 0;
  }

  integers(length: number): Int32Array {
    const start = this.#reserve(length * Int32Array.BYTES_PER_ELEMENT);
    return new Int32Array(this.#buffer, start, length);
  }

  floats(length: number): Float64Array {
    const start = this.#reserve(length * Float64Array.BYTES_PER_ELEMENT);
    return new Float64Array(this.#buffer, start, length);
  }

  copyOf(values: Float64Array): Float64Array {
    const copy = this.floats(values.length);
    copy.set(values);
    return copy;
  }

  #reserve(bytes: number): number {
    const aligned = Math.ceil(bytes / 8) * 8;
    // Views of an outgrown buffer keep it alive for as long as they are needed.
    if (this.#used + aligned > this.#buffer.byteLength) {
      this.#buffer = new SharedArrayBuffer(Math.ceil(((this.#used + aligned) * 1.5) / 8) * 8);
    }
    this.#used += aligned;
    return this.#used - aligned;
  }
}
