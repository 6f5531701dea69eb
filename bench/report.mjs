const number = new Intl.NumberFormat('en', { maximumSignificantDigits: 3, useGrouping: false });

function table(header, lines) {
  const widths = header.map((_, k) => Math.max(...[header, ...lines].map((line) => line[k].length)));
  return [header, widths.map((width) => '-'.repeat(width)), ...lines]
    .map((line) => `| ${line.map((cell, k) => cell.padEnd(widths[k])).join(' | ')} |`)
    .join('\n');
}

/** Adds how many times better than its rival a row is, and its growth from the same row of an earlier run. */
export function withRatios(row, smallerRows = []) {
  const smaller = smallerRows.find(({ work }) => work === row.work);
  return {
    ...row,
    ratio: row.rival && row.peers[row.rival] / row.ours,
    growth: smaller && row.ours / smaller.ours,
  };
}

function lineOf({ work, ours, unit, peers = {}, rival, ratio, target, growth, note }) {
  const figure = (value) => `${number.format(value)} ${unit}`;
  const times = (value) => (value ? `${number.format(value)}×` : '');
  const named = (name) => `${name} ${figure(peers[name])}`;
  const others = Object.keys(peers).filter((name) => name !== rival);
  return [
    work,
    figure(ours),
    rival ? named(rival) : '',
    times(ratio),
    target ? `${times(target)}${ratio >= target ? '' : ' missed'}` : '',
    times(growth),
    [...others.map(named), ...(note ? [note] : [])].join(', '),
  ];
}

export function faultLines({ runs }) {
  return runs.flatMap(({ size, rows }) =>
    rows.flatMap(({ work, faults = [] }) => faults.map((f) => `${work} (${size}): ${f}`)),
  );
}

/** The results as Markdown. */
export function report(results) {
  const header = ['Work', 'Ours', 'Peer', 'Ratio', 'Target', 'Growth', 'Also'];
  const sections = results.runs.map(
    ({ size, tetrahedra, rows }) =>
      `### The ${size} ball: ${tetrahedra} tetrahedra\n\n${table(header, rows.map(lineOf))}`,
  );
  const faults = faultLines(results);
  const verdict = faults.length > 0 ? `Results that disagree:\n${faults.join('\n')}` : 'All results agree.';
  return [results.machine, ...sections, verdict].join('\n\n');
}
