/** The kernel's refusal of a certificate. The message says which condition fails, and where. */
export class Rejection extends Error {
  override readonly name = 'Rejection';
}

export function reject(cause: string): never {
  throw new Rejection(cause);
}
