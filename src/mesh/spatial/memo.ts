/** Remembers a result for as long as the object that it was computed from lives. */
export function remember<Key extends object, Value>(cache: WeakMap<Key, Value>, key: Key, make: () => Value): Value {
  const known = cache.get(key);
  if (known !== undefined) return known;
  const made = make();
  cache.set(key, made);
  return made;
}

export type PairCache<Value> = WeakMap<object, WeakMap<object, Value>>;

/** Remembers a result for as long as both objects live. */
export function rememberPair<Value>(cache: PairCache<Value>, first: object, second: object, make: () => Value): Value {
  const bySecond = remember(cache, first, () => new WeakMap<object, Value>());
  return remember(bySecond, second, make);
}
