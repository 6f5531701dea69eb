import type { Job, Setup } from '../../workers/protocol.ts';
import { kindOf } from '../layers/kinds.ts';
import type { Layer, Scene } from '../scene/schema.ts';

// What a scene asks of the worker.

export const HIGHLIGHT_SLOT = 'highlight';

export function slotOf(layer: Pick<Layer, 'id'>, part = 0): string {
  return `layer ${part} ${layer.id}`;
}

export function rangeSlot(field: string): string {
  return `range ${field}`;
}

export function setupOf(scene: Scene): Setup {
  const { labelling, mapping, section, warp, step, heightScale, detail, timing, numbers, componentOrders } = scene;
  const raised = scene.layers.flatMap((layer) =>
    layer.visible && 'raised' in layer && layer.raised ? layer.field : [],
  );
  return {
    labelling,
    mapping,
    section,
    warp,
    step,
    heightScale,
    detail,
    timing,
    numbers,
    componentOrders,
    definitions: scene.fields,
    explode: Math.max(0, ...scene.layers.map((layer) => (layer.visible && 'explode' in layer ? layer.explode : 0))),
    raised: [...new Set(raised)],
  };
}

function highlightJob(key: string, scene: Scene): Job {
  const [d, labels] = key.split(':');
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
    for (const [index, part] of kindOf(layer).parts(layer, scene).entries()) jobs.set(slotOf(layer, index), part.job);
  }
  for (const { field, allSteps } of scene.scales) {
    const isShown = visible.some((layer) => 'field' in layer && layer.field === field);
    if (allSteps && isShown) jobs.set(rangeSlot(field), { kind: 'rangeOverSteps', field });
  }
  if (highlightedGroup) jobs.set(HIGHLIGHT_SLOT, highlightJob(highlightedGroup, scene));
  return jobs;
}
