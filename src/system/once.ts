/** The value that a map holds under a key, which is made the first time that it is asked for. */
export function once<Key, Value>(
  values: Pick<Map<Key, Value>, 'has' | 'get'> & { set(key: Key, value: Value): unknown },
  key: Key,
  make: () => Value,
): Value {
  if (!values.has(key)) values.set(key, make());
  return values.get(key) as Value;
}
