/**
 * One line of the report.
 * @typedef {object} Row
 * @property {string} work
 * @property {number} ours
 * @property {string} unit
 * @property {Record<string, number>} [peers] The peers' figures, in the same unit.
 * @property {string} [rival] The peer that the ratio is taken to.
 * @property {number} [target] The least ratio of the rival's figure to ours that is aimed for.
 * @property {string} [note]
 * @property {string[]} [faults] Results that disagree; any fault fails the run.
 */

/** VTK's filters give float32 points. */
const TOLERANCE = 1e-5;

/** How our answers differ from another's: counts must be equal, measures close. */
export function faultsOf(ours, theirs, name) {
  if (ours.length !== theirs.length) return [`${ours.length} results, but ${theirs.length} from ${name}`];
  const agree = (a, b) => (Number.isInteger(a) ? a === b : Math.abs(a - b) <= TOLERANCE * Math.max(1, Math.abs(b)));
  const first = ours.findIndex((answer, i) => !agree(answer, theirs[i]));
  return first < 0 ? [] : [`result ${first + 1} is ${ours[first]}, but ${theirs[first]} from ${name}`];
}

/**
 * A row from timings, each `{ ms, answers }`. The rival is the fastest peer unless one is named.
 * @returns {Row}
 */
export function comparedRow(work, ours, peers, target, rival) {
  const entries = Object.entries(peers).sort(([, a], [, b]) => a.ms - b.ms);
  return {
    work,
    ours: ours.ms,
    unit: 'ms',
    peers: Object.fromEntries(entries.map(([name, { ms }]) => [name, ms])),
    rival: rival ?? entries[0][0],
    target,
    faults: entries.flatMap(([name, { answers }]) => faultsOf(ours.answers, answers, name)),
  };
}
