/** A fault in what the user gave, with a message written for them. Any other error is a bug. */
export class InputError extends Error {
  override name = 'InputError';
}
