import { FIGURE_FONT_SIZE, type Font } from './font.ts';

// Letters by their width, in hundredths of the font's size. The widths are those of Liberation Sans 2.1.

// biome-ignore format: a table
const REGULAR = {
  19: "'", 20: '\u202f', 22: 'ijlι’', 26: '|', 28: ' !,./:;I[\\]ftΙ', 33: '()-`r{}²³·', 35: '"', 39: '*', 40: 'τ°',
  44: 'ζ', 45: 'εξ', 47: '^', 48: 'ς', 49: '∂', 50: 'Jcksvxyzγκλν', 52: 'χ', 55: 'Γυ±≤≥',
  56: '#$0123456789?L_abdeghnopquδηθο–', 57: 'ρ', 58: '+<=>~αβμµ×−', 61: 'FTZΖΤßø', 62: 'Σσ', 65: 'Ξφ',
  67: '&ABEKPSVXYΑΒΔΕΚΛΡΥΧ', 69: 'π', 71: 'ψ∞', 72: 'CDHNRUwΗΝΠ', 75: 'Ω', 78: 'GOQΘΟωØ', 80: 'Φ', 83: 'MmΜ',
  84: 'Ψ', 89: '%æ', 94: 'W', 100: 'Æ—…', 102: '@',
};

// biome-ignore format: a table
const BOLD = {
  20: '\u202f', 24: "'", 28: ' ,./I\\ijl|Ιι’', 33: '!()-:;[]`ft²³·', 39: '*r{}', 40: '°', 45: 'ξτ', 46: 'ζ', 47: '"ε',
  49: '∂', 50: 'z', 52: 'ς', 54: 'θ', 55: '±≤≥', 56: '#$0123456789J_aceksvxyγκλν–', 58: '+<=>^~υχµ×−', 60: 'ΓΣ',
  61: '?FLTZbdghnopquΖΤαβδημοßø', 62: 'ρ', 64: 'Ξ', 67: 'EPSVXYΕΛΡΥΧ', 68: 'σ', 71: '∞', 72: '&ABCDHKNRUΑΒΔΗΚΝΠφ',
  75: 'ψ', 77: 'π', 78: 'GOQwΘΟØ', 80: 'Ω', 81: 'Ψ', 82: 'Φ', 83: 'MΜ', 84: 'ω', 89: '%mæ', 94: 'W', 98: '@', 100: 'Æ—…',
};

function byLetter(table: Record<number, string>): Map<string, number> {
  return new Map(
    Object.entries(table).flatMap(([width, letters]) => [...letters].map((letter) => [letter, Number(width)] as const)),
  );
}

const WIDTHS = { regular: byLetter(REGULAR), bold: byLetter(BOLD) };

/** Other letters are guessed on the wide side, so that they are not clipped. East Asian ones are square. */
function guessedWidth(letter: string): number {
  return letter >= '\u1100' ? 100 : 72;
}

/** The figure font by its published widths, for where there is no browser to measure it. */
export const HELVETICA: Font = {
  widthOf(text, isBold) {
    const widths = isBold ? WIDTHS.bold : WIDTHS.regular;
    // An accent adds nothing to the width of its letter.
    const letters = [...text.normalize('NFD').replace(/\p{M}/gu, '').normalize('NFC')];
    return (
      (letters.reduce((sum, letter) => sum + (widths.get(letter) ?? guessedWidth(letter)), 0) * FIGURE_FONT_SIZE) / 100
    );
  },
};
