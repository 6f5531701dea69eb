/** Figures use fonts that nearly every viewer of an exported file has. All three have the same letter widths. */
export const FIGURE_FONT = 'Helvetica, Arial, "Liberation Sans", sans-serif';
export const FIGURE_FONT_SIZE = 12;

/** Measures text for the layout of a figure. */
export interface Font {
  /** In pixels, at FIGURE_FONT_SIZE. */
  widthOf(text: string, isBold?: boolean): number;
}

/** The text, cut with an ellipsis where it is wider than `width`. */
export function fitText(font: Font, text: string, width: number): string {
  if (font.widthOf(text) <= width) return text;
  const letters = [...text].slice(0, Math.ceil(width / 3));
  while (letters.length > 1 && font.widthOf(`${letters.join('')}…`) > width) letters.pop();
  return `${letters.join('').trimEnd()}…`;
}

/** Bold text in lines no wider than `width`, broken after a blank or a sign where there is one. */
export function wrapTitle(font: Font, text: string, width: number): string[] {
  const lines = [''];
  const fits = (line: string): boolean => font.widthOf(line.trimEnd(), true) <= width;
  const words = text.split(/(?<=[ _+*/,;-])/).flatMap((word) => (fits(word) ? word : [...word]));
  for (const word of words) {
    const last = lines.length - 1;
    if (lines[last] === '' || fits(lines[last] + word)) lines[last] += word;
    else lines.push(word);
  }
  return lines;
}
