/** Remembers the one value that was last made, and what it was made from. */
export class Latest<Value> {
  private held: { keys: readonly unknown[]; value: Value } | null = null;

  /** Keys are compared by identity. */
  get(keys: readonly unknown[], make: () => Value): Value {
    if (!this.held?.keys.every((key, index) => key === keys[index])) {
      // Let the old value go first: both may not fit.
      this.held = null;
      this.held = { keys, value: make() };
    }
    return this.held.value;
  }
}
