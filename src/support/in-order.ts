/**
 * Works on up to `window` items at once, and gives the results in the items' order, each as soon as it can.
 * It reads no further ahead than that, so memory stays flat.
 */
export async function* inOrder<Item, Result>(
  items: Iterable<Item> | AsyncIterable<Item>,
  window: number,
  work: (item: Item) => Promise<Result>,
): AsyncGenerator<Result> {
  const source = (async function* () {
    yield* items;
  })();
  // Each slot takes the next item and works on it, so a slow source does not hold back a finished result.
  const startSlot = (): Promise<{ readonly result: Result } | undefined> => {
    const slot = source.next().then(async (next) => (next.done ? undefined : { result: await work(next.value) }));
    // A failure is thrown when its turn comes, and not at all if the reader has left by then.
    slot.catch(() => {});
    return slot;
  };
  const slots = Array.from({ length: window }, startSlot);
  for (let done = await slots.shift(); done !== undefined; done = await slots.shift()) {
    yield done.result;
    slots.push(startSlot());
  }
}
