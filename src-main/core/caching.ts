/** Computes a value at its first use, and keeps it. */
export function lazy<Value>(compute: () => Value): () => Value {
  let kept: { value: Value } | undefined;
  return () => (kept ??= { value: compute() }).value;
}

/** Computes a value once for each key. */
export function memoised<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const kept = new Map<Key, { value: Value }>();
  return (key) => {
    let entry = kept.get(key);
    if (!entry) kept.set(key, (entry = { value: compute(key) }));
    return entry.value;
  };
}

/** Keeps the values that were used most recently. */
export class RecentValues {
  private readonly kept = new Map<string, unknown>();

  private readonly lasting = new Map<string, unknown>();

  constructor(private readonly size: number) {}

  /** For small values that take long to work out. They are never evicted. */
  keepForGood<Value>(key: string, compute: () => Value): Value {
    if (!this.lasting.has(key)) this.lasting.set(key, compute());
    return this.lasting.get(key) as Value;
  }

  has(key: string): boolean {
    return this.kept.has(key);
  }

  /** The same key must always stand for the same value. */
  keep<Value>(key: string, compute: () => Value): Value {
    const value = this.kept.has(key) ? (this.kept.get(key) as Value) : compute();
    this.kept.delete(key);
    this.kept.set(key, value);
    for (const oldest of this.kept.keys()) if (this.kept.size > this.size) this.kept.delete(oldest);
    return value;
  }
}
