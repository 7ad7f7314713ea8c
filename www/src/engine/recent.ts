/** Holds the most recently used wasm objects and frees the others, which keeps the module's memory bounded. */
export class Recent<Key, Value extends { free(): void }> {
  private readonly entries = new Map<Key, Value>();
  private readonly capacity: number;

  constructor(capacity: number) {
    this.capacity = capacity;
  }

  get(key: Key): Value | undefined {
    const value = this.entries.get(key);
    if (value) {
      this.entries.delete(key);
      this.entries.set(key, value);
    }
    return value;
  }

  set(key: Key, value: Value): Value {
    this.get(key)?.free();
    this.entries.set(key, value);
    for (const [oldestKey, oldest] of this.entries) {
      if (this.entries.size <= this.capacity) break;
      this.entries.delete(oldestKey);
      oldest.free();
    }
    return value;
  }
}
