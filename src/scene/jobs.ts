import type { Job } from '../workers/jobs/table.ts';
import { type Setup, unlabelledKey } from '../workers/protocol.ts';
import { usesField } from './layers/looks.ts';
import { modelOf } from './layers/models.ts';
import { mainMesh, scaleSettings } from './lookup.ts';
import type { Layer, Scene } from './schema.ts';

// What a scene asks of the worker: a setup, and a job for each slot. A slot is the name that a job and its result go by.

export const HIGHLIGHT_SLOT = 'highlight';

export function slotOf(layer: Pick<Layer, 'id'>, index = 0): string {
  return `layer ${index} ${layer.id}`;
}

export function rangeSlot(field: string): string {
  return `range ${field}`;
}

export function spreadSlot(field: string): string {
  return `spread ${field}`;
}

export function setupOf(scene: Scene): Setup {
  const { labelling, mapping, section, warp, heightScale, detail, timing, numbers, componentOrders } = mainMesh(scene);
  const { facesFollowCells, showsUnlabelled } = mainMesh(scene);
  const raised = scene.layers.flatMap((layer) =>
    layer.visible && 'raised' in layer && layer.raised ? layer.field : [],
  );
  return {
    labelling,
    mapping,
    section,
    warp: warp && { field: warp.field, scale: warp.scale },
    facesFollowCells,
    showsUnlabelled,
    time: scene.time,
    heightScale,
    detail,
    timing,
    numbers,
    componentOrders,
    definitions: mainMesh(scene).fields,
    explode: Math.max(0, ...scene.layers.map((layer) => (layer.visible && 'explode' in layer ? layer.explode : 0))),
    raised: [...new Set(raised)],
  };
}

function highlightJob(key: string, scene: Scene): Job {
  const [d, labels] = key.split(':');
  if (key === unlabelledKey(Number(d)))
    return { kind: 'unlabelled', d: Number(d), hidden: [], planes: [], clip: 'cells' };
  const { explode } = setupOf(scene);
  return {
    kind: 'cells',
    d: Number(d),
    labels,
    hidden: [],
    planes: [],
    clip: 'cells',
    explode,
    field: null,
    raised: false,
  };
}

export function jobsOf(scene: Scene, highlightedGroup: string | null): Map<string, Job> {
  const jobs = new Map<string, Job>();
  const visible = scene.layers.filter((layer) => layer.visible);
  for (const layer of visible) {
    for (const [index, { job }] of modelOf(layer).jobs(layer, scene).entries()) jobs.set(slotOf(layer, index), job);
  }
  for (const layer of visible) {
    if (!('field' in layer) || layer.field === null) continue;
    const { field } = layer;
    if (scaleSettings(scene, field).allSteps) jobs.set(rangeSlot(field), { kind: 'rangeOverSteps', field });
    if (
      modelOf(layer)
        .jobs(layer, scene)
        .some(({ look }) => usesField(look.colour) || usesField(look.edges))
    )
      jobs.set(spreadSlot(field), { kind: 'spread', field });
  }
  if (highlightedGroup) jobs.set(HIGHLIGHT_SLOT, highlightJob(highlightedGroup, scene));
  return jobs;
}
