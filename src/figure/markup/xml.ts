import { allAttributes, type Markup, type MarkupElement, nodesOf } from './element.ts';

/** XML has no way to write most control characters, and one of them makes a whole file unreadable. */
const UNWRITABLE = /[\p{Cc}\p{Cs}\ufffe\uffff]/gu;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function escaped(text: string): string {
  return text.replace(UNWRITABLE, ' ').replace(/[&<>"]/g, (letter) => ENTITIES[letter]);
}

function xmlName(name: string): string {
  return name === 'className' ? 'class' : name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

function nodeXml(node: MarkupElement | string): string {
  if (typeof node === 'string') return escaped(node);
  const attributes = Object.entries(allAttributes(node)).map(([name, value]) =>
    value === undefined ? '' : ` ${xmlName(name)}="${escaped(String(value))}"`,
  );
  const start = `<${node.tag}${attributes.join('')}`;
  return node.children.length > 0 ? `${start}>${xmlOf(node.children)}</${node.tag}>` : `${start}/>`;
}

export function xmlOf(markup: Markup): string {
  return nodesOf(markup).map(nodeXml).join('');
}
