/** Medit's sections that only mark or decorate what the others define. */
const MEDIT_EXTRAS =
  /^(Ridges|Corners|Required\w+|Normal\w*|Tangent\w*|\w+OnGeometric\w+|SubDomainFrom\w+|Geometry|Identifier|AngleOfCornerBound|BoundingBox)$/i;

const HARMLESS = [
  /^Skipped .* (ghost cells?|Voronoi rays? in .*)\.$/,
  /^The section .*\$(Periodic|Parametrizations|GhostElements).* was skipped\.$/,
  /^The array .* was skipped: it does not hold numbers\.$/,
  /^Values for vertices or elements that are not in the mesh were skipped/,
  /^A blank is missing before the name /,
  / was taken for \$End\w+\.$/,
];

/** Whether a notice tells of something that changes no cell, label or value. The window lists those, but does not pop them up. */
export function isHarmless(notice: string): boolean {
  const skipped = /^Skipped in .*: ([^:]*)\.$/.exec(notice)?.[1];
  return skipped
    ? skipped.split(', ').every((section) => MEDIT_EXTRAS.test(section))
    : HARMLESS.some((pattern) => pattern.test(notice));
}
