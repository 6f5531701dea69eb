import { produce } from 'immer';
import { expect, it } from 'vitest';
import { DirectPort } from '../workers/DirectPort.ts';
import { addLayer } from './edits/layers.ts';
import { mainView } from './lookup.ts';
import { renderingSchema } from './rendering.ts';
import type { Computed } from './results.ts';
import { SceneRunner } from './SceneRunner.ts';
import type { Scene } from './schema.ts';

async function hypercubeOf(cells: number[]) {
  const runner = new SceneRunner(new DirectPort());
  await runner.open({ kind: 'hypercube', cells, attached: [] });
  return { runner, scene: await runner.firstScene({ kind: 'hypercube', cells }) };
}

const withView = (scene: Scene, change: object) =>
  produce(scene, (draft) => void Object.assign(mainView(draft), change));

const reliefsIn = ({ results }: Computed) =>
  [...results.values()].flatMap(({ shape }) => (shape?.d === 2 ? [shape.relief] : []));

it('finds reliefs only for the new look, again after a stretch, and never for slices or flat meshes', async () => {
  const { runner, scene } = await hypercubeOf([2, 2, 2]);
  const saved = await runner.compute(withView(scene, renderingSchema.parse({})));
  expect(reliefsIn(saved)).toEqual([undefined, undefined]);
  const [first] = reliefsIn(await runner.compute(scene));
  expect(first?.folds).toHaveLength(2 * 24);
  const sliced = produce(scene, (draft) => void addLayer(draft, saved.summary, 'slice'));
  const reliefs = reliefsIn(await runner.compute(sliced));
  expect(reliefs.map(Boolean)).toEqual([true, true, false]);
  expect(reliefs[0]).toBe(first);
  const [stretched] = reliefsIn(await runner.compute(withView(scene, { stretch: [1, 1, 5] })));
  expect(stretched).toBeDefined();
  expect(stretched).not.toBe(first);

  const flat = await hypercubeOf([2, 2]);
  expect(reliefsIn(await flat.runner.compute(flat.scene))).toEqual([undefined]);
});

it('puts off the relief of a large surface until a drag ends', async () => {
  const { runner, scene } = await hypercubeOf([50, 50, 1]);
  expect(reliefsIn(await runner.compute(scene, null, true)).map(Boolean)).toEqual([false, false]);
  expect(reliefsIn(await runner.compute(scene)).map(Boolean)).toEqual([true, true]);
});
