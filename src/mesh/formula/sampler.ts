import { isLinearSimplex } from '../elements/basis.ts';
import { Evaluator } from '../elements/Evaluator.ts';
import { nodesOf } from '../elements/ReferencePoints.ts';
import { emptyArrays, makeRoom, type Sampler } from '../fields/function.ts';
import type { CellValues, ElementValues } from '../model/field.ts';
import { withRoom } from '../model/grow.ts';
import { elementOf, type Mesh, type Vec3 } from '../model/mesh.ts';
import { type ComponentReader, gradientReader, normalReader, planeNormalReader, valueReader } from './local.ts';
import { type Local, stepsOf, type Term } from './terms.ts';

/** Computes terms at any points of the elements of dimension `d`. */
export function samplerOf(mesh: Mesh, outputs: readonly Term[], d: number, normal?: Readonly<Vec3>): Sampler {
  const steps = stepsOf(outputs);
  const locals = [...new Set(steps.flatMap((step) => (step.kind === 'local' ? [step.local] : [])))];
  const normals = (): ComponentReader => (normal ? planeNormalReader(normal) : normalReader(mesh, d));
  const localReaders = locals.map(({ gradientOf }) => (gradientOf ? gradientReader(mesh, d, gradientOf) : normals()));
  const dataReaders = steps.map((step) =>
    step.kind === 'data' ? valueReader(mesh, d, step.values, step.component, locals.length > 0) : null,
  );
  const results = emptyArrays(outputs.length);

  /** Sets up the arrays for up to `room` points. */
  function prepare(room: number): Sampler {
    const newBlock = (): Float64Array => new Float64Array(room);
    const ofLocals = new Map<Local, Float64Array[]>(
      locals.map((local) => [local, Array.from({ length: local.width }, newBlock)]),
    );
    const blocks = new Map<Term, Float64Array>();
    const blocksOf = (terms: readonly Term[]): Float64Array[] => terms.flatMap((term) => blocks.get(term) ?? []);
    const actions = locals.map((local, i): ((...at: Parameters<Sampler>) => void) => {
      const outs = ofLocals.get(local) ?? [];
      return (simplex, points) => localReaders[i](simplex, points, outs);
    });
    steps.forEach((step, i) => {
      const block = (step.kind === 'local' && ofLocals.get(step.local)?.[step.component]) || newBlock();
      const [read, outs] = [dataReaders[i], [block]];
      blocks.set(step, block);
      if (step.kind === 'constant') block.fill(step.value);
      if (read) actions.push((simplex, points) => read(simplex, points, outs));
      if (step.kind !== 'apply') return;
      const args = blocksOf(step.args);
      actions.push((_, { count }) => step.kernel(block, count, args[0], args[1], args[2], args));
    });
    const raw = blocksOf(outputs);
    makeRoom(results, room);
    return (simplex, points) => {
      for (const action of actions) action(simplex, points);
      for (let k = 0; k < raw.length; k++) {
        const [from, to] = [raw[k], results[k]];
        for (let i = 0; i < points.count; i++) to[i] = Number.isFinite(from[i]) ? from[i] : NaN;
      }
      return results;
    };
  }

  let room = 0;
  let sample: Sampler = () => results;
  return (simplex, points) => {
    if (points.count > room) [room, sample] = [points.count, prepare(points.count)];
    return sample(simplex, points);
  };
}

/** Terms at the nodes of each element of dimension `d`. */
function atNodes(
  mesh: Mesh,
  outputs: readonly Term[],
  d: number,
): { atCorners: Float64Array | null; inFull: ElementValues | null } {
  const cells = mesh.cells[d];
  const width = outputs.length;
  const evaluator = new Evaluator(mesh, d);
  const sample = samplerOf(mesh, outputs, d);
  const atCorners = new Float64Array(cells.count * (d + 1) * width);
  const elements = cells.elementNodes ? elementOf(cells, cells.count - 1) + 1 : 0;
  const inFull = { basis: new Array(elements).fill(null), start: new Uint32Array(elements), data: new Float64Array(0) };
  let rows = 0;
  for (let first = 0; first < cells.count; first = evaluator.end) {
    const { basis, end } = evaluator.load(first);
    const byComponent = sample(first, nodesOf(basis));
    for (let at = first * (d + 1); at < end * (d + 1); at++) {
      const node = evaluator.nodeAt(Math.floor(at / (d + 1)), at % (d + 1));
      for (let k = 0; k < width; k++) atCorners[at * width + k] = byComponent[k][node];
    }
    if (isLinearSimplex(basis)) continue;
    inFull.basis[elementOf(cells, first)] = basis;
    inFull.start[elementOf(cells, first)] = rows;
    inFull.data = withRoom(inFull.data, (rows + basis.size) * width);
    for (let node = 0; node < basis.size; node++, rows++)
      for (let k = 0; k < width; k++) inFull.data[rows * width + k] = byComponent[k][node];
  }
  return atCorners.some(Number.isFinite)
    ? { atCorners, inFull: rows > 0 ? inFull : null }
    : { atCorners: null, inFull: null };
}

/** Terms that may jump between elements, as values at the nodes of each. */
export function cornerValuesOf(mesh: Mesh, outputs: readonly Term[]): CellValues {
  const found = mesh.cells.map(({ d, count }) =>
    count > 0 ? atNodes(mesh, outputs, d) : { atCorners: null, inFull: null },
  );
  const values = {
    on: 'corners',
    components: outputs.length,
    byDimension: found.map(({ atCorners }) => atCorners),
  } as const;
  return found.some(({ inFull }) => inFull) ? { ...values, byElement: found.map(({ inFull }) => inFull) } : values;
}
