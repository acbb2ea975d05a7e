/** Leaves out the values that have no key. */
export function groupedBy<T>(values: readonly T[], keyOf: (value: T) => string | undefined): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const value of values) {
    const key = keyOf(value);
    if (key !== undefined && !groups.get(key)?.push(value)) groups.set(key, [value]);
  }
  return groups;
}
