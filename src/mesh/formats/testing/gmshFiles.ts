import type { NumberType } from '../io/numbers.ts';
import { Output, type Spelling } from './output.ts';
import { fromOne, inSpace, linear, SAMPLE_NAMES, type SampleMesh } from './samples.ts';

const TYPES = [15, 1, 2, 4];

function groupsOf({ cells }: SampleMesh): { d: number; label: number }[] {
  return [...new Map(cells.map(({ d, label }) => [label, { d, label }])).values()];
}

function section(out: Output, name: string, write: () => void): void {
  out.lines(`$${name}`);
  write();
  out.lines(`${out.binary ? '\n' : ''}$End${name}`);
}

function start(version: number, spelling: Spelling, width = 8): Output {
  const out = new Output(spelling);
  section(out, 'MeshFormat', () => {
    out.lines(`${version} ${Number(out.binary)} ${width}`);
    if (out.binary) out.numbers('i32', 1);
  });
  return out;
}

function writeNames(out: Output, sample: SampleMesh): void {
  const rows = groupsOf(sample).map(({ d, label }) => `${d} ${label} "${SAMPLE_NAMES.get(label)}"`);
  out.lines('$PhysicalNames', rows.length, ...rows, '$EndPhysicalNames');
}

function withField(out: Output, { points }: SampleMesh): Uint8Array {
  section(out, 'NodeData', () => {
    out.lines(1, '"u"', 1, 0, 3, 0, 1, points.length);
    for (const [v, point] of points.entries())
      out
        .numbers('i32', v + 1)
        .numbers('f64', linear(point))
        .row();
  });
  return out.bytes();
}

export function gmshField(sample: SampleMesh): Uint8Array {
  return withField(start(2.2, 'text'), sample);
}

export function gmsh1({ points, cells }: SampleMesh): Uint8Array {
  const out = new Output().lines('$NOD', points.length);
  for (const [v, point] of points.entries()) out.numbers('f64', v + 1, ...inSpace(point)).row();
  out.lines('$ENDNOD', '$ELM', cells.length);
  for (const [i, { d, label, vertices }] of cells.entries()) {
    out.numbers('i32', i + 1, TYPES[d], label, 100 + label, d + 1, ...fromOne(vertices)).row();
  }
  return out.lines('$ENDELM').bytes();
}

export function gmsh2(sample: SampleMesh, spelling: Spelling = 'text'): Uint8Array {
  const { points, cells } = sample;
  const out = start(2.2, spelling);
  writeNames(out, sample);
  section(out, 'Nodes', () => {
    out.lines(points.length);
    for (const [v, point] of points.entries())
      out
        .numbers('i32', v + 1)
        .numbers('f64', ...inSpace(point))
        .row();
  });
  section(out, 'Elements', () => {
    out.lines(cells.length);
    for (const [i, { d, label, vertices }] of cells.entries()) {
      const head = out.binary ? [TYPES[d], 1, 2, i + 1] : [i + 1, TYPES[d], 2];
      out.numbers('i32', ...head, label, 100 + label, ...fromOne(vertices)).row();
    }
  });
  return withField(out, sample);
}

export function gmsh4(
  sample: SampleMesh,
  version: 4 | 4.1,
  spelling: Spelling = 'text',
  size: NumberType = 'i64',
): Uint8Array {
  const { dim, points, cells } = sample;
  const groups = groupsOf(sample);
  const old = version === 4;
  const out = start(version, spelling, size === 'i32' && !old ? 4 : 8);
  const tag = old ? 'i32' : size;
  const header = (blocks: number, count: number): Output =>
    out.numbers(size, blocks, count, ...(old ? [] : [1, count])).row();
  const block = (d: number, label: number, kind: number, count: number): Output =>
    out
      .numbers('i32', ...(old ? [100 + label, d] : [d, 100 + label]), kind)
      .numbers(size, count)
      .row();

  writeNames(out, sample);
  section(out, 'Entities', () => {
    out.numbers(size, ...[0, 1, 2, 3].map((d) => groups.filter((group) => group.d === d).length)).row();
    for (const { label } of groups) {
      out.numbers('i32', 100 + label).numbers('f64', 0, 0, 0, 1, 1, 1);
      out.numbers(size, 1).numbers('i32', label).numbers(size, 0).row();
    }
  });
  section(out, 'Nodes', () => {
    header(1, points.length);
    block(dim, 1, 0, points.length);
    if (!old) for (const v of points.keys()) out.numbers(tag, v + 1).row();
    for (const [v, point] of points.entries())
      (old ? out.numbers(tag, v + 1) : out).numbers('f64', ...inSpace(point)).row();
  });
  section(out, 'Elements', () => {
    header(groups.length, cells.length);
    let id = 1;
    for (const { d, label } of groups) {
      const own = cells.filter((cell) => cell.label === label);
      block(d, label, TYPES[d], own.length);
      for (const { vertices } of own) out.numbers(tag, id++, ...fromOne(vertices)).row();
    }
  });
  return withField(out, sample);
}
