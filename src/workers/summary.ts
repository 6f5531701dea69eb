import { componentNames } from '../mesh/fields/components.ts';
import { EMPTY_RANGE } from '../mesh/model/field.ts';
import { groupMeasures } from '../mesh/model/measure.ts';
import type { Mesh } from '../mesh/model/mesh.ts';
import { remember } from '../mesh/spatial/memo.ts';
import type { Fields } from './Fields.ts';
import { explain } from './failure.ts';
import { type FieldSummary, type GroupSummary, groupKey, type Summary } from './protocol.ts';
import type { Stage } from './stage.ts';

const summarised = new WeakMap<Mesh, GroupSummary[]>();

function groupSummaries(mesh: Mesh): GroupSummary[] {
  return remember(summarised, mesh, () => {
    const measures = groupMeasures(mesh);
    return mesh.groups.map(({ parts: _, ...group }, index) => ({
      ...group,
      key: groupKey(group),
      measure: measures[index],
    }));
  });
}

function fieldSummary(fields: Fields, name: string): FieldSummary {
  const isFormula = fields.scope.definitions?.some((definition) => definition.name === name);
  const own = isFormula ? undefined : fields.mesh.fields.find((field) => field.name === name);
  try {
    const { on, components } = fields.values(name);
    const { range, title } = fields.scalar(name);
    const names = componentNames({ components, componentNames: own?.componentNames });
    return { name, title, on, components: names, steps: own?.steps.length ?? 1, range, error: null };
  } catch (error) {
    return { name, title: name, on: 'points', components: [], steps: 1, range: EMPTY_RANGE, error: explain(error) };
  }
}

export function summaryOf({ mesh, fields, bounds, raised, source, sections, times, notices }: Stage): Summary {
  const { count, element } = mesh.cells[mesh.d];
  return {
    dim: mesh.dim,
    d: mesh.d,
    nq: mesh.nq,
    simplices: count,
    elements: element && sections.length === 0 ? element.reduce((most, index) => Math.max(most, index + 1), 0) : null,
    bounds: raised?.bounds ?? bounds,
    lift: raised?.lift ?? null,
    groups: groupSummaries(mesh),
    fields: fields.names.map((name) => fieldSummary(fields, name)),
    labelling: mesh.labelling,
    labellings: mesh.labellings.map((labelling) => labelling.name),
    sourceDim: source.dim,
    sections,
    times,
    time: fields.scope.time ?? 0,
    notices,
  };
}
