/** A larger correction means that the two pictures do not show the same curves. */
const MOST_CORRECTION = 0.05;
const FINE_CORRECTION = 0.005;

/**
 * The length of an isoline or the area of an isosurface in curved elements, from its chords in a fine picture and in
 * one whose chords are `ratio` times as long. Their error falls with the square of the chords' length. Where it is large,
 * the result is rounded to the digits that can be trusted.
 */
export function fromChords(fine: number, coarse: number, ratio: number): number {
  const correction = (fine - coarse) / (ratio ** 2 - 1);
  const share = Math.abs(correction / fine);
  if (!(share > FINE_CORRECTION)) return fine + (correction || 0);
  return Number(share > MOST_CORRECTION ? fine.toPrecision(1) : (fine + correction).toPrecision(2));
}
