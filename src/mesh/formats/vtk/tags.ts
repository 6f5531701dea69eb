import type { Cursor } from '../io/cursor.ts';
import { decodeText } from '../io/text.ts';

export interface Tag {
  readonly name: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly opens: boolean;
  /** An empty element both opens and closes. */
  readonly closes: boolean;
}

export const LESS_THAN = 60;
const [DOUBLE_QUOTE, SINGLE_QUOTE, GREATER_THAN] = [34, 39, 62];
const ENTITIES = new Map(Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }));

function unescaped(value: string): string {
  return value.replace(/&(#x[\da-f]{1,5}|#\d{1,6}|[a-z]+);/gi, (entity, name: string) =>
    name[0] === '#' ? String.fromCodePoint(Number(`0${name.slice(1)}`)) : (ENTITIES.get(name) ?? entity),
  );
}

/** The text up to the `>` that ends a tag. VTK leaves angle brackets unescaped inside quotes. */
function tagText(cursor: Cursor): string {
  const { bytes, pos, end } = cursor;
  let p = pos;
  for (let quote = 0; p < end && (quote !== 0 || bytes[p] !== GREATER_THAN); p++) {
    if (bytes[p] === quote) quote = 0;
    else if (quote === 0 && (bytes[p] === DOUBLE_QUOTE || bytes[p] === SINGLE_QUOTE)) quote = bytes[p];
  }
  if (p >= end) cursor.truncated('the end of a tag');
  cursor.pos = p + 1;
  return decodeText(bytes.subarray(pos, p));
}

/** The next tag, past any text, comment or declaration; null at the end. Raw data makes VTK files invalid as XML. */
export async function nextTag(cursor: Cursor): Promise<Tag | null> {
  while (await cursor.skipPast('<')) {
    await cursor.ready();
    if (String.fromCharCode(...cursor.bytes.subarray(cursor.pos, cursor.pos + 3)) === '!--') {
      await cursor.skipPast('-->');
      continue;
    }
    const text = tagText(cursor);
    const name = /^\/?([\w:]+)/.exec(text)?.[1];
    if (name === undefined) continue;
    const pairs = [...text.matchAll(/(?<![\w:])([\w:]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g)];
    const attributes = new Map(pairs.map((pair) => [pair[1], unescaped(pair[2] ?? pair[3]).trim()]));
    return { name, attributes, opens: text[0] !== '/', closes: text[0] === '/' || text.endsWith('/') };
  }
  return null;
}
