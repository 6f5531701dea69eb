/** The first of `stem1`, `stem2`… that is not taken. */
export function numbered(stem: string, taken: readonly string[]): string {
  let number = 1;
  while (taken.includes(`${stem}${number}`)) number++;
  return `${stem}${number}`;
}
