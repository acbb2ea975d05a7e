/** An audit found that a search does not keep to its definition or its proof. The verdict may still be right. */
export class BrokenInvariant extends Error {
  override readonly name = 'BrokenInvariant';
}
