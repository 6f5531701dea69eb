import { orderOfMesh, orderOfValues } from '../elements/nodes.ts';
import { positionsOf } from '../fields/interpolate.ts';
import type { Values } from '../model/field.ts';
import type { Mesh } from '../model/mesh.ts';
import type { Kernel } from './kernels.ts';
import { cornerValuesOf } from './sampler.ts';
import { type Local, stepsOf, type Term } from './terms.ts';

/** Small enough for all of a formula's blocks to stay in the processor's cache. */
const BLOCK = 512;

/** Builds a formula's terms and computes them over a mesh, a block of values at a time. */
export class FormulaProgram {
  size = 0;
  readonly mesh: Mesh;

  /** What the formula had to assume. */
  readonly notices = new Set<string>();
  /** Whether derivatives are those of the formula itself, and not of its values at the vertices joined linearly. */
  readonly isPointwise: boolean;

  /** Derivatives repeat the same terms many times over, and each is computed once. */
  private readonly applied = new Map<Kernel, Map<string, Term>>();

  constructor(mesh: Mesh, isPointwise: boolean) {
    this.mesh = mesh;
    this.isPointwise = isPointwise;
  }

  constant(value: number): Term {
    return { kind: 'constant', value, order: this.size++ };
  }

  data(values: Values): Term[] {
    return Array.from({ length: values.components }, (_, component) => {
      return { kind: 'data', values, component, order: this.size++ };
    });
  }

  local(local: Local): Term[] {
    return Array.from({ length: local.width }, (_, component) => ({
      kind: 'local',
      local,
      component,
      order: this.size++,
    }));
  }

  coordinates(): Term[] {
    return this.data(positionsOf(this.mesh));
  }

  apply(kernel: Kernel, ...args: Term[]): Term {
    const constants = args.flatMap((arg) => (arg.kind === 'constant' ? [Float64Array.of(arg.value)] : []));
    if (constants.length < args.length) return this.application(kernel, args);
    const out = new Float64Array(1);
    kernel(out, 1, constants[0], constants[1], constants[2], constants);
    return this.constant(out[0]);
  }

  private application(kernel: Kernel, args: Term[]): Term {
    const known = this.applied.get(kernel) ?? new Map<string, Term>();
    // A constant's reciprocal tells 0 from −0.
    const key = args.map((arg) => (arg.kind === 'constant' ? `${arg.value}/${1 / arg.value}` : arg.order)).join();
    const term = known.get(key) ?? { kind: 'apply', kernel, args, order: this.size++ };
    this.applied.set(kernel, known.set(key, term));
    return term;
  }

  /** Point data stays on points and cell data on cells; a mixture goes to the corners. */
  run(outputs: readonly Term[]): Values {
    const components = outputs.length;
    const steps = stepsOf(outputs);
    if (steps.some(({ kind }) => kind === 'local')) return cornerValuesOf(this.mesh, outputs);
    const sources = steps.flatMap((step) => (step.kind === 'data' ? [step.values] : []));
    if (sources.every(({ on }) => on === 'points')) {
      return { on: 'points', components, data: this.sweep(steps, outputs, 'points', 0) };
    }
    const on = sources.every((source) => source.on === 'cells') ? 'cells' : 'corners';
    if (on === 'corners' && (orderOfMesh(this.mesh) > 0 || sources.some(orderOfValues)))
      return cornerValuesOf(this.mesh, outputs);
    const byDimension = this.mesh.cells.map(({ d }) =>
      sources.every((source) => source.on === 'points' || source.byDimension[d])
        ? this.sweep(steps, outputs, on, d)
        : null,
    );
    return { on, components, byDimension };
  }

  private sweep(steps: readonly Term[], outputs: readonly Term[], on: Values['on'], d: number): Float64Array {
    const count = on === 'points' ? this.mesh.nq : this.mesh.cells[d].count * (on === 'corners' ? d + 1 : 1);
    const slots = new Map(steps.map((step, slot) => [step, slot]));
    const blocks = steps.map((step) => new Float64Array(BLOCK).fill(step.kind === 'constant' ? step.value : 0));
    const blocksOf = (terms: readonly Term[]): Float64Array[] => terms.map((term) => blocks[slots.get(term) ?? 0]);
    const actions = steps.flatMap((step, slot): ((first: number, n: number) => void)[] => {
      if (step.kind === 'constant' || step.kind === 'local') return [];
      if (step.kind === 'data') return [this.loader(blocks[slot], step.values, step.component, on, d)];
      const args = blocksOf(step.args);
      const [a, b, c] = args;
      return [(_, n) => step.kernel(blocks[slot], n, a, b, c, args)];
    });
    const results = blocksOf(outputs);
    const width = results.length;
    const data = new Float64Array(count * width);
    for (let first = 0; first < count; first += BLOCK) {
      const n = Math.min(BLOCK, count - first);
      for (const action of actions) action(first, n);
      for (let k = 0; k < width; k++) {
        const block = results[k];
        // An infinity cannot be interpolated or coloured, so it counts as missing.
        for (let i = 0; i < n; i++) data[(first + i) * width + k] = Number.isFinite(block[i]) ? block[i] : NaN;
      }
    }
    return data;
  }

  private loader(
    block: Float64Array,
    values: Values,
    component: number,
    on: Values['on'],
    d: number,
  ): (first: number, n: number) => void {
    const data = values.on === 'points' ? values.data : (values.byDimension[d] ?? new Float64Array());
    const width = values.components;
    const vertices = values.on === 'points' && on !== 'points' ? this.mesh.cells[d].vertices : null;
    const spread = values.on === 'cells' && on === 'corners';
    return (first, n) => {
      if (vertices) for (let i = 0; i < n; i++) block[i] = data[vertices[first + i] * width + component];
      else if (spread)
        for (let i = 0; i < n; i++) block[i] = data[Math.floor((first + i) / (d + 1)) * width + component];
      else for (let i = 0; i < n; i++) block[i] = data[(first + i) * width + component];
    };
  }
}
