import { expect, test } from 'vitest';
import { mshFile, square, type TestFile } from '../../../mesh/testing/labelledFiles.ts';
import { gridMesh } from '../../../mesh/testing/meshes.ts';
import { chooseLabelling, unusedDimensions } from '../../../scene/edits/groups.ts';
import { slotOf } from '../../../scene/jobs.ts';
import { reportOf } from '../../../scene/results.ts';
import { studioWith, type TestStudio } from '../testing/studio.ts';
import { hitAt } from './clicks.ts';
import { edit } from './edit.ts';
import { hideGroups, labelBy, recolourGroup, soloGroups } from './groups.ts';
import { deleteLayer } from './layers.ts';

const legendOf = async (studio: TestStudio) =>
  (await studio.shown()).keys
    .flatMap((key) => (key.kind === 'legend' ? key.entries : []))
    .map(({ symbol, label }) => `${symbol}${label}`);

/** Three physical groups, on entities whose numbers run the other way. */
function thirds(): TestFile {
  const { name, bytes } = mshFile(
    'thirds.msh',
    gridMesh(2, 3, ([x]) => 1 + Math.floor(3 * x)),
  );
  return {
    name,
    bytes: String(bytes).replace(/^(\d+ 2 2 )(\d) \d /gm, (_, head, label) => `${head}${label} ${4 - label} `),
  };
}

test('a hidden label leaves the picture, the legend and the integrals', async () => {
  const studio = await studioWith(square());
  const measures = await studio.add('measures', { field: 'x' });
  hideGroups(studio, studio.group('2:1'), true);
  expect(await legendOf(studio)).toEqual(['Ω2', 'Γ1']);
  expect(reportOf(studio.scheduler.computed.results.get(slotOf(measures)), 'measures')?.total.integral).toBeCloseTo(
    0.375,
    12,
  );
  hideGroups(studio, studio.group('2:1'), false);
  expect(await legendOf(studio)).toEqual(['Ω1', 'Ω2', 'Γ1']);
});

test('ticking a label that no layer draws brings a layer, and leaves its neighbours unticked', async () => {
  const studio = await studioWith(square());
  deleteLayer(studio, studio.history.scene.layers[0]);
  expect(unusedDimensions(studio.history.scene, { d: 2 })).toEqual([0, 2, 3]);
  hideGroups(studio, studio.group('2:2'), false);
  expect(await legendOf(studio)).toEqual(['Ω2', 'Γ1']);
});

test('showing labels alone, one after another, ends where it began', async () => {
  const studio = await studioWith(thirds());
  hideGroups(studio, studio.group('2:3'), true);
  for (const label of [1, 2]) {
    soloGroups(studio, studio.group(`2:${label}`));
    expect(await legendOf(studio)).toEqual([`Ω${label}`]);
  }
  soloGroups(studio, studio.group('2:2'));
  expect(await legendOf(studio)).toEqual(['Ω1', 'Ω2', 'Γ1']);
});

test('Label by regroups the cells, and each labelling keeps its own hidden labels and colours', async () => {
  const studio = await studioWith(thirds());
  const [physical, entity] = studio.scheduler.summary.labellings;
  const labelAfter = async (name: string) => {
    edit(studio, (scene, summary) => chooseLabelling(scene, summary, name));
    const hit = await hitAt(studio, await studio.pixelOf([0.1, 0.55, 0]));
    return hit && studio.scheduler.summary.groups[hit.group].label;
  };
  hideGroups(studio, [...studio.group('2:3'), ...studio.group('1:1')], true);
  recolourGroup(studio, studio.group('2:1')[0], '#123456');

  expect(await labelAfter(entity)).toBe(3);
  // The derived boundary is the same in both.
  expect([studio.mesh().hidden, studio.mesh().colours]).toEqual([['1:1'], {}]);
  hideGroups(studio, studio.group('2:2'), true);
  expect(await labelAfter(physical)).toBe(1);
  expect([studio.mesh().hidden, studio.mesh().colours]).toEqual([['2:3', '1:1'], { '2:1': '#123456' }]);
  await labelAfter(entity);
  expect(studio.mesh().hidden).toEqual(['1:1', '2:2']);
});

test("Label by puts a layer's list of labels aside, and says so", async () => {
  const studio = await studioWith(thirds());
  const [physical, entity] = studio.scheduler.summary.labellings;
  await studio.add('scalar', { labels: '1' });
  labelBy(studio, entity);
  await studio.settled();
  expect([studio.layer('scalar').labels, studio.lastMessage()]).toEqual([
    '',
    expect.stringContaining(`until you label by ${physical} again`),
  ]);
  labelBy(studio, physical);
  expect(studio.layer('scalar').labels).toBe('1');
});

test('the labels of a deleted layer do not pass to a new one when their labelling returns', async () => {
  const studio = await studioWith(thirds());
  const [first, other] = studio.scheduler.summary.labellings;
  const deleted = await studio.add('mesh', { labels: '1' });
  labelBy(studio, other);
  await studio.shown();
  deleteLayer(studio, deleted);
  await studio.add('isolines');
  labelBy(studio, first);
  expect(studio.layer('isolines').labels).toBe('');
});
