import { FIGURE_FONT, FIGURE_FONT_SIZE, type Font } from '../../text/font.ts';
import { HELVETICA } from '../../text/helvetica.ts';

/**
 * Measures the font that this browser really draws figures in. On a computer with none of the figure fonts, that is
 * a substitute with other widths than Helvetica's.
 */
export function browserFont(): Font {
  const context = new OffscreenCanvas(1, 1).getContext('2d');
  if (!context) return HELVETICA;
  let wasBold: boolean | undefined;
  return {
    widthOf(text, isBold = false) {
      if (isBold !== wasBold) context.font = `${isBold ? 'bold ' : ''}${FIGURE_FONT_SIZE}px ${FIGURE_FONT}`;
      wasBold = isBold;
      return context.measureText(text).width;
    },
  };
}
