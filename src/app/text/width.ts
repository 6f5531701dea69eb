/** Figures use fonts that every viewer of an exported file has. */
export const FIGURE_FONT = 'Helvetica, Arial, "Liberation Sans", sans-serif';
export const FIGURE_FONT_SIZE = 12;

let context: OffscreenCanvasRenderingContext2D | null | undefined;

/** The width in pixels of text in a figure. */
export function textWidth(text: string): number {
  if (context === undefined) {
    context = new OffscreenCanvas(1, 1).getContext('2d');
    if (context) context.font = `${FIGURE_FONT_SIZE}px ${FIGURE_FONT}`;
  }
  return context ? context.measureText(text).width : text.length * FIGURE_FONT_SIZE * 0.55;
}

/** The text, cut with an ellipsis where it is wider than `width`. */
export function fitText(text: string, width: number): string {
  if (textWidth(text) <= width) return text;
  const letters = [...text].slice(0, Math.ceil(width / 3));
  while (letters.length > 1 && textWidth(`${letters.join('')}…`) > width) letters.pop();
  return `${letters.join('').trimEnd()}…`;
}
