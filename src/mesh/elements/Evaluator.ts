import { Tangents } from '../fields/basis.ts';
import type { CellValues, Values } from '../model/field.ts';
import { withRoom } from '../model/grow.ts';
import { elementOf, endOfElement, firstOfElement, type Mesh, type Simplices, strideOf } from '../model/mesh.ts';
import { type Basis, isLinearSimplex, linearBasis } from './basis.ts';
import { Element, NodeValues } from './Element.ts';
import { ReferencePoints } from './ReferencePoints.ts';
import type { Xi } from './referenceCell.ts';

/** Geometry is all that an evaluator needs of a mesh. */
export type Geometry = Pick<Mesh, 'dim' | 'q'> & { readonly cells: readonly Omit<Simplices, 'part' | 'partCount'>[] };

/** A weight above this is not outside its simplex, but rounding. */
const INSIDE = -1e-12;

/**
 * Reads positions, values and gradients inside the elements of one dimension, by their own shape functions.
 * Probes, plots, integrals and pictures all go through it.
 *
 * The rest of the code names a point by a simplex and weights of its corners. The weights are taken in the reference
 * cell, where the simplices of an element are straight, so they name a point of a curved element exactly.
 */
export class Evaluator extends Element {
  /** The simplex that was loaded, and the first and the one after the last of those that its element covers. */
  simplex = -1;
  first = 0;
  end = 0;
  readonly cells: Geometry['cells'][number];
  private readonly linear: Basis;
  private readonly field: NodeValues;
  private readonly single: ReferencePoints;
  private readonly reference: Tangents;
  private readonly edges: Float64Array;
  private readonly weights: Float64Array;
  private rises = new Float64Array(0);

  constructor(mesh: Geometry, d: number) {
    super(mesh.q, strideOf(mesh), linearBasis(d));
    this.cells = mesh.cells[d];
    this.linear = this.basis;
    this.field = new NodeValues(this.basis);
    this.single = new ReferencePoints(d, 1);
    this.reference = new Tangents(d, d);
    this.edges = new Float64Array(d * d);
    this.weights = new Float64Array(d + 1);
  }

  /** Moves to the element that a simplex came from. A simplex of a polygon, or the like, is an element by itself. */
  load(simplex: number): this {
    this.simplex = simplex;
    if (simplex >= this.first && simplex < this.end) return this;
    const { cells } = this;
    const table = cells.elementNodes;
    const basis = table?.bases[table.kind[elementOf(cells, simplex)]];
    if (table && basis) this.setNodes(basis, table.nodes, table.start[elementOf(cells, simplex)]);
    else this.setNodes(this.linear, cells.vertices, simplex * (this.d + 1));
    this.first = basis ? firstOfElement(cells, simplex) : simplex;
    this.end = basis ? endOfElement(cells, simplex) : simplex + 1;
    return this;
  }

  /** Whether the element is its simplex, and nothing more. */
  get isLinear(): boolean {
    return this.basis === this.linear;
  }

  /** Which of the element's nodes a corner of one of its simplices is. */
  nodeAt(simplex: number, corner: number): number {
    return this.isLinear ? corner : (this.cells.elementNodes?.cornerNodes[simplex * (this.d + 1) + corner] ?? corner);
  }

  private cornerAt(simplex: number, corner: number): Xi {
    return this.basis.nodes[this.nodeAt(simplex, corner)];
  }

  /** Writes the reference coordinates of the point with these weights in the loaded simplex. */
  toReference(weights: ArrayLike<number>, xi: Float64Array, at = 0): void {
    for (let axis = 0; axis < this.d; axis++) xi[at + axis] = 0;
    for (let corner = 0; corner <= this.d; corner++) {
      const place = this.cornerAt(this.simplex, corner);
      for (let axis = 0; axis < this.d; axis++) xi[at + axis] += weights[corner] * place[axis];
    }
  }

  /** Loads a simplex, and gives the one point with these weights in it. */
  pointAt(simplex: number, weights: ArrayLike<number>): ReferencePoints {
    this.load(simplex).toReference(weights, this.single.xi);
    this.single.moved();
    return this.single;
  }

  /** The weights of a point in one of the element's simplices. Some are negative if the point lies in another. */
  weightsIn(simplex: number, xi: ArrayLike<number>, at = 0): Float64Array {
    const { d, weights } = this;
    const { slopes } = this.referenceEdges(simplex);
    const origin = this.cornerAt(simplex, 0);
    for (let corner = 0; corner <= d; corner++) {
      let weight = Number(corner === 0);
      for (let axis = 0; axis < d; axis++) weight += slopes[corner * d + axis] * (xi[at + axis] - origin[axis]);
      weights[corner] = Math.abs(weight) < 1e-13 ? 0 : weight;
    }
    return weights;
  }

  private referenceEdges(simplex: number): Tangents {
    const { d, edges } = this;
    const origin = this.cornerAt(simplex, 0);
    for (let edge = 0; edge < d; edge++) {
      const tip = this.cornerAt(simplex, edge + 1);
      for (let axis = 0; axis < d; axis++) edges[edge * d + axis] = tip[axis] - origin[axis];
    }
    this.reference.span(edges, 0);
    return this.reference;
  }

  /** The simplex of the element that holds a point: the loaded one, if it does. */
  simplexAt(xi: ArrayLike<number>, at = 0): number {
    if (this.end - this.first === 1) return this.first;
    const depthIn = (simplex: number): number => Math.min(...this.weightsIn(simplex, xi, at));
    let [holder, deepest] = [this.simplex, depthIn(this.simplex)];
    for (let simplex = this.first; simplex < this.end && deepest < INSIDE; simplex++) {
      const depth = depthIn(simplex);
      if (depth > deepest) [holder, deepest] = [simplex, depth];
    }
    return holder;
  }

  /** Null for values that are not one function on the whole element, but one for each of its simplices. */
  private nodeValues(values: Values, k: number): NodeValues | null {
    const { field, basis, d } = this;
    const { components } = values;
    if (values.on === 'points') {
      field.load(basis, values.data, components, k, this.nodes, this.start);
      return field;
    }
    const inFull = values.byElement?.[d];
    const element = elementOf(this.cells, this.simplex);
    const own = inFull?.basis[element];
    const data = values.byDimension[d];
    if (inFull && own) field.load(own, inFull.data, components, k, null, inFull.start[element]);
    else if (data && values.on === 'corners' && this.isLinear) field.load(basis, data, components, k, null, this.start);
    else return null;
    return field;
  }

  /** Writes one component at each point; NaN where it is missing. */
  valuesAt(values: Values, k: number, points: ReferencePoints, out: Float64Array): void {
    const whole = this.nodeValues(values, k);
    if (whole) whole.valuesAt(points, out);
    else if (values.on !== 'points') this.valuesBySimplex(values, k, points, out);
  }

  private valuesBySimplex(values: CellValues, k: number, points: ReferencePoints, out: Float64Array): void {
    const { d, first, end } = this;
    const { components } = values;
    const data = values.byDimension[d];
    let isLevel = values.on === 'cells';
    for (let i = first + 1; data && i < end && isLevel; i++)
      isLevel = data[i * components + k] === data[first * components + k];
    if (!data || isLevel) {
      out.fill(data ? data[first * components + k] : NaN, 0, points.count);
      return;
    }
    for (let i = 0; i < points.count; i++) {
      const simplex = this.simplexAt(points.xi, i * d);
      const addCorner = (sum: number, weight: number, corner: number): number =>
        weight === 0 ? sum : sum + weight * data[(simplex * (d + 1) + corner) * components + k];
      out[i] =
        values.on === 'cells'
          ? data[simplex * components + k]
          : this.weightsIn(simplex, points.xi, i * d).reduce(addCorner, 0);
    }
  }

  /** Writes a component's derivatives along the reference axes at each point. Cell data has none. */
  private slopesAt(values: Values, k: number, points: ReferencePoints, count: number, at: number): void {
    const { d, rises } = this;
    const whole = this.nodeValues(values, k);
    if (whole) {
      whole.slopesAt(points, rises, at, 1, count);
      return;
    }
    const data = values.on === 'corners' && values.byDimension[d];
    rises.fill(data ? 0 : NaN, at, at + count * d);
    for (let i = 0; data && i < count; i++) {
      const simplex = this.simplexAt(points.xi, i * d);
      const { slopes } = this.referenceEdges(simplex);
      for (let place = 0; place < (d + 1) * d; place++) {
        const corner = simplex * (d + 1) + Math.floor(place / d);
        rises[at + i * d + (place % d)] += slopes[place] * data[corner * values.components + k];
      }
    }
  }

  /**
   * Writes the gradient at each point, to one array per component and axis of space. On a surface or a curve it is
   * the tangential component.
   */
  gradientsAt(values: Values, points: ReferencePoints, outs: readonly Float64Array[]): void {
    const { d, stride } = this;
    const { components } = values;
    const dim = outs.length / components;
    const isConstant = this.isLinear && isLinearSimplex(this.nodeValues(values, 0)?.basis ?? this.linear);
    const count = isConstant ? 1 : points.count;
    this.rises = withRoom(this.rises, components * count * d);
    const { rises } = this;
    for (let k = 0; k < components; k++) this.slopesAt(values, k, points, count, k * count * d);
    this.tangentsAt(points, count);
    for (let i = 0; i < count; i++) {
      const slopes = this.inverseAt(i)?.slopes;
      for (let k = 0; k < components; k++) {
        for (let axis = 0; axis < dim; axis++) {
          let sum = slopes ? 0 : NaN;
          for (let a = 0; slopes && a < d; a++) sum += rises[(k * count + i) * d + a] * slopes[(a + 1) * stride + axis];
          outs[k * dim + axis][i] = sum;
        }
      }
    }
    if (count < points.count) for (const out of outs) out.fill(out[0], 1, points.count);
  }
}
