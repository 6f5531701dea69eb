import { Evaluator } from '../elements/Evaluator.ts';
import type { ReferencePoints } from '../elements/ReferencePoints.ts';
import type { Values } from '../model/field.ts';
import type { Mesh, Vec3 } from '../model/mesh.ts';
import { select } from '../model/selection.ts';
import { cross, dot, pointAt, scale, unit } from '../model/vec3.ts';
import { holdersOf, wholeHoldersOf } from '../surface/holders.ts';

// Gradients and normals depend on the element that a point is in. A face knows neither its cells' gradient nor which
// way is out, so it asks the cells that hold it.

/** Writes one array per component, for some points of a simplex's element. */
export type ComponentReader = (simplex: number, points: ReferencePoints, outs: readonly Float64Array[]) => void;

/** A point of a face, as a point of a cell that holds it. */
interface Held {
  readonly cell: number;
  readonly weights: readonly number[];
  /** A corner of the cell that is off the face. */
  readonly opposite: number;
}

/** For a linear face of a quadratic simplex, whose first small simplex is `first`. */
function heldByWhole(cells: Evaluator, first: number, corners: Uint32Array, onFace: Float64Array): Held {
  const { d, nodes, start } = cells.load(first);
  const places = Array.from(nodes.subarray(start, start + d + 1), (vertex) => corners.indexOf(vertex));
  // In a reference simplex, a point's coordinates are its weights but the first.
  const xi = places.slice(1).map((place) => onFace[place] ?? 0);
  const cell = cells.simplexAt(xi);
  const weights = [...cells.weightsIn(cell, xi)];
  const heights = weights.map((_, corner) => {
    const node = cells.basis.nodes[cells.nodeAt(cell, corner)];
    return node[places.indexOf(-1) - 1] ?? 1 - node.reduce((sum, x) => sum + x);
  });
  return { cell, weights, opposite: heights.indexOf(Math.max(...heights)) };
}

/** For point `i` of the element that `faces` has loaded. */
function heldPoints(mesh: Mesh, faces: Evaluator): (points: ReferencePoints, i: number) => Held[] {
  const { d } = faces;
  const holders = holdersOf(mesh, d);
  const cells = mesh.cells[mesh.d];
  const whole = new Evaluator(mesh, mesh.d);
  return ({ xi }, i) => {
    const face = faces.simplexAt(xi, i * d);
    const onFace = faces.weightsIn(face, xi, i * d);
    const corners = faces.cells.vertices.subarray(face * (d + 1), (face + 1) * (d + 1));
    if (holders(face).length === 0 && cells.elementNodes) {
      return Array.from(wholeHoldersOf(mesh, d)(face), (first) => heldByWhole(whole, first, corners, onFace));
    }
    return Array.from(holders(face), (cell) => {
      const places = Array.from(cells.vertices.subarray(cell * (cells.d + 1), (cell + 1) * (cells.d + 1)), (v) =>
        corners.indexOf(v),
      );
      return { cell, weights: places.map((place) => onFace[place] ?? 0), opposite: places.indexOf(-1) };
    });
  };
}

type Read = (evaluator: Evaluator, points: ReferencePoints, outs: readonly Float64Array[]) => void;

/** Reads on the element itself or, on a face or an edge of cells, takes the mean of those cells that have a value. */
function meanOverHolders(mesh: Mesh, d: number, width: number, read: Read, asksCells: boolean): ComponentReader {
  const own = new Evaluator(mesh, d);
  if (!asksCells || d === mesh.d) return (simplex, points, outs) => read(own.load(simplex), points, outs);
  const cells = new Evaluator(mesh, mesh.d);
  const heldAt = heldPoints(mesh, own);
  const single = Array.from({ length: width }, () => new Float64Array(1));
  return (simplex, points, outs) => {
    read(own.load(simplex), points, outs);
    for (let i = 0; i < points.count; i++) {
      const rows = heldAt(points, i).map(({ cell, weights }) => {
        read(cells, cells.pointAt(cell, weights), single);
        return single.map(([value]) => value);
      });
      for (let k = 0; k < width && rows.length > 0; k++) {
        const known = rows.map((row) => row[k]).filter(Number.isFinite);
        outs[k][i] = known.reduce((sum, value) => sum + value, 0) / known.length;
      }
    }
  };
}

const hasValuesAt = (values: Values, d: number): boolean => values.on === 'points' || Boolean(values.byDimension[d]);

/** With `borrows`, a face without values of its own takes those of its cells, as a conductivity does in a flux. */
export function valueReader(mesh: Mesh, d: number, values: Values, k: number, borrows: boolean): ComponentReader {
  const read: Read = (evaluator, points, [out]) => evaluator.valuesAt(values, k, points, out);
  return meanOverHolders(mesh, d, 1, read, borrows && !hasValuesAt(values, d));
}

export function gradientReader(mesh: Mesh, d: number, values: Values): ComponentReader {
  const read: Read = (evaluator, points, outs) => {
    if (evaluator.d > 0) evaluator.gradientsAt(values, points, outs);
    else for (const out of outs) out.fill(NaN, 0, points.count);
  };
  return meanOverHolders(
    mesh,
    d,
    values.components * mesh.dim,
    read,
    hasValuesAt(values, mesh.d) && (d > 0 || mesh.d === 1),
  );
}

const NOWHERE: Vec3 = [NaN, NaN, NaN];

/** The normal that the order of an element's nodes gives: to the right of a curve, or by the right hand on a surface. */
function ownNormal(tangents: Float64Array, d: number, i: number): Vec3 {
  return unit(cross(pointAt(tangents, d * i), d === 2 ? pointAt(tangents, d * i + 1) : [0, 0, 1]));
}

/** The direction in which the weight of the corner opposite to the face falls fastest. */
function outOf(cells: Evaluator, { cell, weights, opposite }: Held): number[] {
  const { d, stride } = cells;
  const point = cells.pointAt(cell, weights);
  cells.tangentsAt(point);
  const slopes = cells.inverseAt(0)?.slopes;
  const falls = Array.from(point.xi, (x, axis) => -cells.weightsIn(cell, point.xi.with(axis, x + 1))[opposite]);
  const direction = Array.from({ length: stride }, (_, k) =>
    falls.slice(0, d).reduce((sum, fall, axis) => sum + fall * (slopes?.[(axis + 1) * stride + k] ?? NaN), 0),
  );
  const length = Math.hypot(...direction);
  return direction.map((x) => x / length);
}

/**
 * The unit normal. It points out of the mesh on its boundary, and from the lower label to the higher between two
 * labels. Elsewhere the order of the face's nodes decides.
 */
export function normalReader(mesh: Mesh, d: number): ComponentReader {
  const own = new Evaluator(mesh, d);
  const cells = new Evaluator(mesh, mesh.d);
  const heldAt = d === mesh.d - 1 ? heldPoints(mesh, own) : null;
  const labels = Array.from(select(mesh, mesh.d).groupOfPart, (group) => mesh.groups[group]?.label ?? 0);
  const labelOf = ({ cell }: Held): number => labels[mesh.cells[mesh.d].part[cell]];
  const isFace = d === mesh.dim - 1 && d > 0 && mesh.dim <= 3;
  const holderAt = (points: ReferencePoints, i: number): Held | undefined => {
    const [first, second] = heldAt?.(points, i).sort((a, b) => labelOf(a) - labelOf(b)) ?? [];
    return second && isFace && labelOf(first) === labelOf(second) ? undefined : first;
  };
  const middle = new Array<number>(d + 1).fill(1 / (d + 1));
  /** Asked in the middle of the face, since a curved cell may be flat at a corner. */
  const signOf = (simplex: number): number => {
    const point = own.pointAt(simplex, middle);
    const holder = holderAt(point, 0);
    if (!holder) return 1;
    const [x, y, z] = outOf(cells, holder);
    return Math.sign(dot([x, y, z ?? 0], ownNormal(own.tangentsAt(point), d, 0)));
  };
  return (simplex, points, outs) => {
    const sign = isFace ? signOf(simplex) : 0;
    const tangents = own.load(simplex).tangentsAt(points);
    const normalAt = (i: number): readonly number[] => {
      if (isFace) return scale(ownNormal(tangents, d, i), sign);
      const holder = holderAt(points, i);
      return holder ? outOf(cells, holder) : NOWHERE;
    };
    for (let i = 0; i < points.count; i++) {
      const normal = normalAt(i);
      for (let k = 0; k < outs.length; k++) outs[k][i] = normal[k];
    }
  };
}

/** On a slice, the normal is the plane's everywhere. */
export function planeNormalReader(normal: Readonly<Vec3>): ComponentReader {
  const direction = unit(normal);
  return (_, points, outs) => {
    for (let k = 0; k < outs.length; k++) outs[k].fill(direction[k], 0, points.count);
  };
}
