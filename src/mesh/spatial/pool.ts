// Touching fresh memory for the first time costs more than a slice does, so a drag hands its old results back.

const MOST_BYTES = 64 * 2 ** 20;
const MOST_BUFFERS = 64;
/** Smaller arrays come quickly from the engine's own free lists. */
const LEAST_BYTES = 2 ** 14;

/** Oldest first. */
const spare: ArrayBuffer[] = [];
const lent = new WeakSet<ArrayBufferLike>();

interface ArrayType<Numbers> {
  readonly BYTES_PER_ELEMENT: number;
  new (buffer: ArrayBuffer, byteOffset: number, length: number): Numbers;
}

function takeBuffer(bytes: number): ArrayBuffer {
  if (bytes < LEAST_BYTES) return new ArrayBuffer(bytes);
  let best = -1;
  spare.forEach(({ byteLength }, i) => {
    const fits = byteLength >= bytes && byteLength <= 4 * bytes;
    if (fits && (best < 0 || byteLength < spare[best].byteLength)) best = i;
  });
  // The next result of a drag may be a little larger, and pages that are never touched cost nothing.
  const buffer = best < 0 ? new ArrayBuffer(Math.ceil(1.25 * bytes)) : spare.splice(best, 1)[0];
  lent.add(buffer);
  return buffer;
}

/** An array that alone uses its buffer, which may be longer. It is not cleared: the caller writes every number. */
export function allocate<Numbers>(type: ArrayType<Numbers>, length: number): Numbers {
  return new type(takeBuffer(length * type.BYTES_PER_ELEMENT), 0, length);
}

/** Offers buffers that nothing else refers to, such as those of a shape that the page has sent back. */
export function recycleBuffers(buffers: readonly ArrayBuffer[]): void {
  spare.push(...buffers.filter(({ byteLength }) => byteLength >= LEAST_BYTES && byteLength <= MOST_BYTES));
  let bytes = spare.reduce((sum, { byteLength }) => sum + byteLength, 0);
  while (bytes > MOST_BYTES || spare.length > MOST_BUFFERS) bytes -= spare.shift()?.byteLength ?? 0;
}

function buffersOf(result: object): ArrayBuffer[] {
  return Object.values(result).flatMap((array) => (ArrayBuffer.isView(array) ? [array.buffer as ArrayBuffer] : []));
}

/**
 * Takes back the arrays of a patch, shape or list that is no longer needed. They become empty, so that a stale reference
 * cannot show another result's numbers. Arrays that did not come from `allocate`, such as a mesh's, are left alone,
 * and so are those whose memory any array of the results `inUse` shares.
 */
export function recycle(result: object, inUse: readonly object[] = []): void {
  const kept = new Set(inUse.flatMap(buffersOf));
  const buffers = buffersOf(result).filter((buffer) => !kept.has(buffer) && lent.delete(buffer));
  if (buffers.length > 0) recycleBuffers(structuredClone(buffers, { transfer: buffers }));
}

/** The same numbers at the start of a longer array from `allocate`. The old array is recycled. */
export function enlarged<Numbers extends Uint8Array | Uint32Array | Float64Array>(
  array: Numbers,
  length: number,
): Numbers {
  const longer = allocate(array.constructor as unknown as ArrayType<Numbers>, length);
  longer.set(array);
  recycle([array]);
  return longer;
}
