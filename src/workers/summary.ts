import { hiddenPeak } from '../mesh/analysis/hiddenPeak.ts';
import { Evaluator } from '../mesh/elements/Evaluator.ts';
import { highestOrder } from '../mesh/elements/nodes.ts';
import { componentNames } from '../mesh/fields/components.ts';
import { TENSOR_ORDERS } from '../mesh/fields/naming.ts';
import { EMPTY_RANGE } from '../mesh/model/field.ts';
import { groupMeasures, patchMeasure } from '../mesh/model/measure.ts';
import { elementOf, type Mesh } from '../mesh/model/mesh.ts';
import { NO_LABEL } from '../mesh/model/names.ts';
import { type PairCache, rememberPair } from '../mesh/spatial/memo.ts';
import { unlistedBoundary } from '../mesh/surface/boundary.ts';
import { extractFacets } from '../mesh/surface/extract.ts';
import { sideOfFacet } from '../mesh/surface/sides.ts';
import type { Fields } from './Fields.ts';
import { explain } from './failure.ts';
import type { OpenData } from './OpenData.ts';
import { type FieldSummary, type GroupSummary, groupKey, type Summary, unlabelledKey } from './protocol.ts';
import type { Stage } from './stage.ts';

const summarised: PairCache<GroupSummary[]> = new WeakMap();

function groupSummaries(mesh: Mesh): GroupSummary[] {
  return rememberPair(summarised, mesh.groups, mesh.q, () => {
    const measures = groupMeasures(mesh);
    return mesh.groups.map(({ parts: _, ...group }, index) => ({
      ...group,
      key: groupKey(group),
      measure: measures[index],
    }));
  });
}

function unlabelledSummary(mesh: Mesh): GroupSummary | null {
  const facets = unlistedBoundary(mesh);
  if (facets.length === 0) return null;
  const { d } = mesh;
  const cells = mesh.cells[d];
  const evaluator = new Evaluator(mesh, d);
  // The facets of a split element count as the sides that they make up.
  const sideOf = (facet: number): string =>
    `${elementOf(cells, Math.floor(facet / (d + 1)))} ${sideOfFacet(evaluator, facet)}`;
  const count = cells.element ? new Set(Array.from(facets, sideOf)).size : facets.length;
  const measure = highestOrder(mesh) > 1 ? NaN : patchMeasure(extractFacets(mesh, cells, facets, { scalar: null }));
  return { d: d - 1, label: NaN, name: NO_LABEL, derived: true, cells: count, key: unlabelledKey(d - 1), measure };
}

function fieldSummary(fields: Fields, name: string, inFile: Mesh['fields']): FieldSummary {
  const isFormula = fields.scope.definitions?.some((definition) => definition.name === name);
  const own = isFormula ? undefined : fields.mesh.fields.find((field) => field.name === name);
  try {
    const formula = fields.formula(name);
    const { range, title, function: scalar } = fields.scalar(name);
    const isOrderOpen =
      own !== undefined &&
      formula.components in TENSOR_ORDERS &&
      !inFile.find((field) => field.name === name)?.componentNames;
    const steps = own?.steps.length ?? 1;
    return {
      name,
      title,
      on: formula.values.on,
      components: componentNames(formula),
      steps,
      range,
      hiddenPeak: own ? hiddenPeak(fields.mesh, scalar.values, range) : null,
      notices: formula.notices,
      isOrderOpen,
      error: null,
    };
  } catch (error) {
    return {
      name,
      title: name,
      on: 'points',
      components: [],
      steps: 1,
      range: EMPTY_RANGE,
      hiddenPeak: null,
      notices: [],
      isOrderOpen: false,
      error: explain(error),
    };
  }
}

export function summaryOf(stage: Stage, data: OpenData): Summary {
  const { mesh, fields, detail, bounds, raised, source, sections, times, notices, showsUnlabelled } = stage;
  const { count, element } = mesh.cells[mesh.d];
  return {
    dim: mesh.dim,
    d: mesh.d,
    nq: mesh.nq,
    simplices: count,
    elements: element && sections.length === 0 ? element.reduce((most, index) => Math.max(most, index + 1), 0) : null,
    order: highestOrder(mesh),
    detail,
    bounds: raised?.bounds ?? bounds,
    lift: raised?.lift ?? null,
    groups: groupSummaries(fields.mesh),
    unlabelled: showsUnlabelled ? unlabelledSummary(fields.mesh) : null,
    fields: fields.names.map((name) => fieldSummary(fields, name, data.fields)),
    labelling: mesh.labelling,
    labellings: mesh.labellings.map((labelling) => labelling.name),
    sourceDim: source.dim,
    sections,
    times,
    missing: data.series?.missing ?? [],
    firstStep: data.series?.first ?? 0,
    numbers: data.numbers,
    time: fields.scope.time ?? 0,
    notices,
  };
}
