import { createElement, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { FIGURE_FONT, FIGURE_FONT_SIZE } from '../text/width.ts';
import type { Box } from './svg/polygon.ts';

const SVG = 'http://www.w3.org/2000/svg';

/** Renders SVG elements out of sight, for as long as it takes to read something from them. */
function inspect<Reading>(content: ReactNode, read: (group: SVGGElement) => Reading): Reading {
  const host = document.body.appendChild(document.createElementNS(SVG, 'svg'));
  host.style.cssText = 'position: fixed; visibility: hidden';
  const root = createRoot(host);
  try {
    flushSync(() => root.render(createElement('g', { fontFamily: FIGURE_FONT, fontSize: FIGURE_FONT_SIZE }, content)));
    return read(host.firstChild as SVGGElement);
  } finally {
    root.unmount();
    host.remove();
  }
}

/** The box that the elements cover, or null if they draw nothing. */
export function extentOf(content: ReactNode): Box | null {
  const { x, y, width, height } = inspect(content, (group) => group.getBBox());
  return width + height > 0 ? { left: x, top: y, right: x + width, bottom: y + height } : null;
}

/** XML has no way to write most control characters, and one of them makes a whole file unreadable. */
const UNWRITABLE = /[\p{Cc}\p{Cs}\ufffe\uffff]/gu;

/** The elements as XML, less those that match `omitted`. */
export function markupOf(content: ReactNode, omitted?: string): string {
  const markup = inspect(content, (group) => {
    const copy = group.cloneNode(true) as SVGGElement;
    if (omitted) for (const element of copy.querySelectorAll(omitted)) element.remove();
    return new XMLSerializer().serializeToString(copy);
  });
  return `${markup.replace(` xmlns="${SVG}"`, '').replace(UNWRITABLE, ' ')}\n`;
}
