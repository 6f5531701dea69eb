import { bareMesh } from '../derive/patchMesh.ts';
import { boundElement } from '../elements/bounds.ts';
import { Evaluator } from '../elements/Evaluator.ts';
import { highestOrder } from '../elements/nodes.ts';
import { gaussRule } from '../elements/quadrature.ts';
import { nodesOf } from '../elements/ReferencePoints.ts';
import { type FieldFunction, lengthOf } from '../fields/function.ts';
import { withRoom } from '../model/grow.ts';
import { simplexMeasures } from '../model/measure.ts';
import type { Mesh } from '../model/mesh.ts';
import type { Patch } from '../model/patch.ts';
import type { Selection } from '../model/selection.ts';
import { type Cells, converge } from './converge.ts';
import { ExtremeFinder, STARTS } from './extremes.ts';
import { linearTallies } from './linearTallies.ts';
import { selectedSimplices } from './selected.ts';
import { type Statistics, statisticsOf, type Tally } from './tally.ts';

export type { Statistics };

const MOST_PARTS_WITH_STARTS = 64;

export function mostNodes(mesh: Mesh, d: number): number {
  return Math.max(d + 1, ...(mesh.cells[d].elementNodes?.bases.map((basis) => basis?.size ?? 0) ?? []));
}

/** Per part, by quadrature in each element. */
function quadratureTallies(mesh: Mesh, selection: Selection, scalar: FieldFunction): Tally[] {
  const { d } = selection;
  const { part, partCount } = mesh.cells[d];
  const evaluator = new Evaluator(mesh, d);
  const firsts = selectedSimplices(mesh, selection, (simplex) => evaluator.load(simplex).first === simplex);
  const measures = simplexMeasures(mesh, d);
  const sample = scalar.sampler(d);
  const keeps = partCount <= MOST_PARTS_WITH_STARTS ? STARTS : 1;
  const finders = Array.from({ length: partCount }, () => [new ExtremeFinder(-1, keeps), new ExtremeFinder(1, keeps)]);
  const box = new Float64Array(6);
  let weights = new Float64Array(0);
  let seesNodes = scalar.degree > 0;
  const visit: Cells['visit'] = (n, add) => {
    for (let cell = 0; cell < firsts.length; cell++) {
      const first = firsts[cell];
      const { basis, end } = evaluator.load(first);
      const [lowest, highest] = finders[part[first]];
      const rule = gaussRule(basis.cell, n);
      let values: Float64Array = weights;
      for (const points of seesNodes ? [nodesOf(basis), rule.points] : [rule.points]) {
        [values] = sample(first, points);
        lowest.note(first, points, values);
        highest.note(first, points, values);
      }
      let measure = 0;
      for (let simplex = first; simplex < end; simplex++) measure += measures[simplex];
      const { count } = rule.points;
      const isStraight = evaluator.isLinear || boundElement(evaluator, box);
      const densities = isStraight ? null : evaluator.densitiesAt(rule.points, mesh.dim);
      weights = withRoom(weights, count);
      for (let i = 0; densities && i < count; i++) weights[i] = rule.weights[i] * densities[i];
      add(cell, part[first], measure, count, densities ? weights : rule.weights, values);
    }
    seesNodes = false;
  };
  const cells = {
    count: firsts.length,
    partCount,
    d,
    order: Math.max(1, highestOrder(mesh)),
    size: mostNodes(mesh, d),
    visit,
  };
  return converge(cells, scalar.degree).map((tally, index) => {
    const [min, max] = finders[index].map((finder) => finder.result(mesh, d, scalar.degree > 1 ? sample : null));
    return Object.assign(tally, { min, max });
  });
}

/** Over all the selected groups, counting a simplex once however many of them hold it, and for each of `mesh.groups`. */
export function statisticsByGroup(
  mesh: Mesh,
  selection: Selection,
  field: FieldFunction,
): { total: Statistics; ofGroup(group: number): Statistics } {
  const { d, groupOfPart } = selection;
  const scalar = lengthOf(field);
  const byPart = (): Tally[] =>
    scalar.isLinear ? linearTallies(mesh, d, scalar.values) : quadratureTallies(mesh, selection, scalar);
  const tallies = mesh.cells[d] ? byPart() : [];
  return {
    total: statisticsOf(tallies.filter((_, part) => groupOfPart[part] >= 0)),
    ofGroup: (group) => statisticsOf(mesh.groups[group].parts.map((part) => tallies[part])),
  };
}

/** A vector counts by its magnitude. */
export function selectionStatistics(mesh: Mesh, selection: Selection, field: FieldFunction): Statistics {
  return statisticsByGroup(mesh, selection, field).total;
}

/** Of a patch's own values, which are linear on each of its simplices. */
export function patchStatistics(patch: Patch): Statistics {
  const data = patch.values ?? new Float64Array(patch.nq).fill(NaN);
  return statisticsOf(linearTallies(bareMesh(patch), patch.d, { on: 'points', components: 1, data }));
}
