const utf8 = new TextDecoder('utf-8', { fatal: true });
const western = new TextDecoder('windows-1252');

/** UTF-8 where the bytes are valid UTF-8, else Latin-1. */
export function decodeText(bytes: Uint8Array): string {
  try {
    return utf8.decode(bytes);
  } catch {
    return western.decode(bytes);
  }
}

/** One character per byte, for telling formats apart. */
export function decodeBytes(bytes: Uint8Array): string {
  return western.decode(bytes);
}

export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${grouped(count)} ${count === 1 ? one : many}`;
}

/** A piece of a file, short and printable enough for a message. */
export function quoted(text: string): string {
  return `"${text.slice(0, 40).replace(/\p{C}/gu, '?')}${text.length > 40 ? '…' : ''}"`;
}

const DECIMAL = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+))(?:[edq]([+-]?\d+)|([+-]\d{3}))?$/i;
const NOT_A_NUMBER = /^[+-]?(?:nan(?:\(\w*\))?|1\.#(?:ind|[qs]nan)\d*)$/i;
const INFINITE = /^[+-]?(?:inf(?:inity)?|1\.#inf\d*)$/i;

/** A number as C, Fortran or Matlab print it, or null. */
export function parseNumber(token: string): number | null {
  const decimal = DECIMAL.exec(token);
  if (decimal) return Number(`${decimal[1]}e${decimal[2] ?? decimal[3] ?? 0}`);
  if (INFINITE.test(token)) return token[0] === '-' ? -Infinity : Infinity;
  return NOT_A_NUMBER.test(token) ? Number.NaN : null;
}
