import type { FieldSummary, Summary } from '../workers/protocol.ts';

/** Arrays that writers add for their own use, and those that number or label things if they hold whole numbers. */
const HOUSEKEEPING =
  /^(vtk|avt[a-z]*(ghost|original)|gmsh:|medit:|(point_?|cell_?)?normals$|t(exture_?)?coord(inate)?s$)/i;
const NUMBERING = /(tag|group|label|ref|marker|rank|proc(ess(or)?)?|partition|owner|subdomain|id)s?$/i;
/** A volume fraction runs from 0 to 1, and its name may end like a number's. */
const PHASE = /(fluid|liquid|solid|void)s?$/i;

export function isBookkeeping({ name, range }: FieldSummary, { labellings }: Summary): boolean {
  const isWhole = Number.isInteger(range.min) && Number.isInteger(range.max);
  return labellings.includes(name) || HOUSEKEEPING.test(name) || (isWhole && NUMBERING.test(name) && !PHASE.test(name));
}

/** The field that says most at first sight: one that varies, and is no array of labels or numbers. */
export function firstField(summary: Summary): FieldSummary | undefined {
  const data = summary.fields.filter((field) => !field.error && !isBookkeeping(field, summary));
  return data.find((field) => field.range.min < field.range.max) ?? data[0];
}

/** For a mesh that has nothing better to show. */
export function firstLabelField({ fields, labellings }: Summary): FieldSummary | undefined {
  return fields.find(({ name, error }) => !error && labellings.includes(name) && !HOUSEKEEPING.test(name));
}
