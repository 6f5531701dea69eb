import { createElement, Fragment, type ReactElement, type ReactNode } from 'react';
import { allAttributes, type Markup, type MarkupElement, nodesOf } from '../../figure/markup/element.ts';

function reactNodeOf(node: MarkupElement | string): ReactNode {
  // Children that are handed over one by one need no keys.
  return typeof node === 'string'
    ? node
    : createElement(node.tag, allAttributes(node), ...node.children.map(reactNodeOf));
}

/** Shows a figure's markup inside an `svg` element. */
export function MarkupView({ markup }: { markup: Markup }): ReactElement {
  return createElement(Fragment, null, ...nodesOf(markup).map(reactNodeOf));
}
