import { snapPlane } from '../cut/planeSide.ts';
import { slice } from '../cut/slice.ts';
import { bareMesh } from '../derive/patchMesh.ts';
import { Evaluator } from '../elements/Evaluator.ts';
import { highestOrder } from '../elements/nodes.ts';
import { gaussRule } from '../elements/quadrature.ts';
import { ReferencePoints } from '../elements/ReferencePoints.ts';
import { simplexCell } from '../elements/referenceCell.ts';
import { type FieldFunction, lengthOf, type Sampler } from '../fields/function.ts';
import { weigher } from '../fields/interpolate.ts';
import { patchMeasurer } from '../model/measure.ts';
import type { Mesh, Vec3 } from '../model/mesh.ts';
import type { Patch } from '../model/patch.ts';
import type { Plane } from '../model/plane.ts';
import type { Selection } from '../model/selection.ts';
import { pointAt } from '../model/vec3.ts';
import { elementIndex } from '../spatial/elementIndex.ts';
import { remember } from '../spatial/memo.ts';
import { recycle } from '../spatial/pool.ts';
import { cutSubdivided } from '../subdivide/cuts.ts';
import { subdivisionOf } from '../subdivide/detail.ts';
import { type Cells, converge } from './converge.ts';
import { rightDigits } from './digits.ts';
import { ExtremeFinder, STARTS } from './extremes.ts';
import { mostNodes, patchStatistics } from './statistics.ts';
import { type Statistics, statisticsOf, type Tally } from './tally.ts';

/** Per corner of each triangle, its reference coordinates in the triangle's element. */
function cornerPlaces(mesh: Mesh, { count, q, vertices, parent }: Patch): Float64Array {
  const evaluator = new Evaluator(mesh, 3);
  const weigh = weigher(mesh, 3);
  const places = new Float64Array(9 * count);
  /** Per vertex, the corner and the simplex for which it was last placed. */
  const known = new Int32Array((2 * q.length) / 3).fill(-1);
  for (let corner = 0; corner < 3 * count; corner++) {
    const [vertex, simplex] = [vertices[corner], parent[Math.floor(corner / 3)]];
    if (known[2 * vertex + 1] === simplex)
      places.copyWithin(3 * corner, 3 * known[2 * vertex], 3 * known[2 * vertex] + 3);
    else evaluator.load(simplex).toReference(weigh(simplex, pointAt(q, vertex)), places, 3 * corner);
    known.set([corner, simplex], 2 * vertex);
  }
  return places;
}

const TRIANGLE = simplexCell(2);

/** Samples a field on a cut's triangles. Each is taken as straight in its reference cell too, which is exact in a straight element. */
function samplerOnCut(mesh: Mesh, cut: Patch, inElements: Sampler): Sampler {
  const places = cornerPlaces(mesh, cut);
  const inCells = new WeakMap<ReferencePoints, ReferencePoints>();
  return (triangle, flat) => {
    const points = remember(inCells, flat, () => new ReferencePoints(3, flat.count));
    const at = 9 * triangle;
    for (let i = 0; i < points.count; i++) {
      for (let k = 0; k < 3; k++) {
        const origin = places[at + k];
        points.xi[3 * i + k] =
          origin + flat.xi[2 * i] * (places[at + 3 + k] - origin) + flat.xi[2 * i + 1] * (places[at + 6 + k] - origin);
      }
    }
    points.moved();
    return inElements(cut.parent[triangle], points);
  };
}

/** Slower, and at the very points of the plane: in a curved element the other's lie a little off it. */
function exactSamplerOnCut(mesh: Mesh, cut: Patch, inElements: Sampler): Sampler {
  const [triangles, cells] = [new Evaluator(bareMesh(cut), 2), new Evaluator(mesh, 3)];
  const weigh = weigher(mesh, 3);
  return (triangle, flat) => {
    const simplex = cut.parent[triangle];
    const positions = triangles.load(triangle).positionsAt(flat);
    const points = new ReferencePoints(3, flat.count);
    for (let i = 0; i < flat.count; i++)
      cells.load(simplex).toReference(weigh(simplex, pointAt(positions, i)), points.xi, 3 * i);
    return inElements(simplex, points);
  };
}

function tallyCut(mesh: Mesh, cut: Patch, scalar: FieldFunction, normal: Vec3, degree: number): Tally {
  const areaOf = patchMeasurer(cut);
  const sample = samplerOnCut(mesh, cut, scalar.sampler(3, normal));
  const finders = [new ExtremeFinder(-1, STARTS), new ExtremeFinder(1, STARTS)];
  const visit: Cells['visit'] = (n, add) => {
    const rule = gaussRule(TRIANGLE, n);
    // The corners follow the rule's points, for the sake of the extremes.
    const points = new ReferencePoints(2, rule.points.count + (degree > 0 ? 3 : 0));
    points.xi.set([...rule.points.xi, ...(degree > 0 ? TRIANGLE.corners.flat() : [])]);
    for (let triangle = 0; triangle < cut.count; triangle++) {
      const [values] = sample(triangle, points);
      for (const finder of finders) finder.note(triangle, points, values);
      add(triangle, 0, areaOf(triangle), rule.points.count, rule.weights, values);
    }
  };
  const order = Math.max(1, highestOrder(mesh));
  const [tally] = converge(
    { count: cut.count, partCount: 1, d: 2, order, size: 4 * mostNodes(mesh, 3), visit },
    degree,
  );
  const exact = scalar.degree > 1 ? exactSamplerOnCut(mesh, cut, scalar.sampler(3, normal)) : null;
  const [min, max] = finders.map((finder) => finder.result(bareMesh(cut), 2, exact));
  recycle(cut);
  return Object.assign(tally, { min, max });
}

/** Each figure of a subdivision is off by the square of its step, so two of them give a better one, and its error. */
function extrapolated(coarse: Tally, fine: Tally): Tally {
  for (const [key, error] of [
    ['measure', 'measureError'],
    ['withData', null],
    ['integral', 'integralError'],
    ['squares', 'squaresError'],
  ] as const) {
    const correction = (fine[key] - coarse[key]) / 3;
    fine[key] += correction;
    if (error) fine[error] += Math.abs(correction);
  }
  fine.squares = Math.max(0, fine.squares);
  // An extreme on a curved rim moves with the subdivision too, and keeps only the digits that stay.
  for (const end of ['min', 'max'] as const) {
    const [rough, extreme] = [coarse[end], fine[end]];
    if (!rough || !extreme) continue;
    const digits = rightDigits(extreme.value, Math.abs(extreme.value - rough.value), 17);
    fine[end] = { ...extreme, value: Number(extreme.value.toPrecision(Math.max(1, digits))) };
  }
  return fine;
}

/** The triangles of a subdivided cut are so small that the rule for a linear field is more exact than they are. */
const DEGREE_ON_SMALL_TRIANGLES = 1;
const MANY_TRIANGLES = 3000;

/** Over the cut of the selected volumes by a plane, by quadrature. `normal` is the plane's there. */
export function sliceStatistics(mesh: Mesh, selection: Selection, plane: Plane, field: FieldFunction): Statistics {
  const scalar = lengthOf(field);
  const normal: Vec3 = [plane[0], plane[1], plane[2]];
  if (!mesh.cells[3]?.elementNodes || elementIndex(mesh, 3).isStraight) {
    const cut = slice(mesh, selection, plane, scalar.isLinear ? scalar.values : null);
    return scalar.isLinear ? patchStatistics(cut) : statisticsOf([tallyCut(mesh, cut, scalar, normal, scalar.degree)]);
  }
  const divisions = Math.ceil(subdivisionOf(mesh).divisions / 2);
  const [coarse, fine] = [divisions, 2 * divisions].map((each) => {
    const cut = cutSubdivided(mesh, selection, snapPlane(mesh, plane), null, each, 'sheet');
    const areSmall = divisions > 2 || cut.count > MANY_TRIANGLES * each ** 2;
    return tallyCut(
      mesh,
      cut,
      scalar,
      normal,
      areSmall ? Math.min(scalar.degree, DEGREE_ON_SMALL_TRIANGLES) : scalar.degree,
    );
  });
  return statisticsOf([extrapolated(coarse, fine)]);
}
