import { describe, expect, test } from 'vitest';
import type { Pixel } from '../../../figure/picking.ts';
import { outlineOf, pivotOf } from '../../../figure/plane/drawnPlane.ts';
import { pixelOnRing, ringsOf } from '../../../figure/plane/rings.ts';
import type { Vec3 } from '../../../mesh/model/mesh.ts';
import { add, addScaled, distance, dot, subtract, unit } from '../../../mesh/model/vec3.ts';
import { cube } from '../../../mesh/testing/labelledFiles.ts';
import { project, toEye, unproject } from '../../../mesh/view/projection.ts';
import { cellLayers, cutLayer, shareCut } from '../../../scene/edits/cuts.ts';
import { jobsOf, slotOf } from '../../../scene/jobs.ts';
import { mainCamera } from '../../../scene/lookup.ts';
import { anglesOf, DEGREE, normalAt, steppedNormal } from '../../../scene/planeAngles.ts';
import { pointAtPosition, positionOfPlane, pushPlane } from '../../../scene/planes.ts';
import type { ScenePlane } from '../../../scene/schema.ts';
import { studioWith, type TestStudio } from '../testing/studio.ts';
import { clickAt } from './clicks.ts';
import { edit, updateLayer, updatePlane, updateView } from './edit.ts';
import { grabbedPlane, ringDrag, slideDrag } from './planeDrags.ts';
import { lookSquareAt, setCutAway } from './planes.ts';
import { startPlaneTool, strokeDrag } from './planeTools.ts';

const MIDDLE: Vec3 = [0.5, 0.5, 0.5];
const near = (numbers: readonly number[]) => numbers.map((each) => expect.closeTo(each, 9));
const planeIn = (studio: TestStudio) => studio.history.scene.planes[0];
const solid = () => studioWith(cube({ u: (x, y, z) => x + 2 * y + 3 * z }));

async function sliced(plane: Partial<ScenePlane> = {}, stretch: Vec3 = [1, 1, 1]) {
  const studio = await solid();
  await studio.add('slice');
  updatePlane(studio, planeIn(studio), plane);
  updateView(studio, { stretch });
  return studio;
}

/** Takes a ring at one radian and drags it by so many degrees. */
async function dragRing(studio: TestStudio, name: string, degrees: number, snaps: boolean) {
  const plane = planeIn(studio);
  const [ring] = ringsOf(plane, (await studio.shown()).view).filter((each) => each.name === name);
  const [x, y] = await studio.pixelOf(plane.point);
  const at = (angle: number): Pixel => [x + pixelOnRing(ring, angle)[0], y + pixelOnRing(ring, angle)[1]];
  const drag = ringDrag(studio, plane, ring, at(1));
  drag.moveTo(at(1 + degrees * DEGREE), snaps);
  drag.finish();
  return anglesOf(planeIn(studio).normal);
}

describe.each<[Vec3]>([[[1, 1, 1]], [[1, 2, 5]]])('with the axes stretched by %j', (stretch) => {
  test('the point grabbed stays under the pointer, in perspective too', async () => {
    const studio = await sliced({ normal: [1, -1, 2] }, stretch);
    const grabbed: Vec3 = [0.7, 0.7, 0.5];
    // The direction that is drawn square to the plane.
    const arrow = [1, -1, 2].map((entry, axis) => entry / stretch[axis] ** 2) as Vec3;
    const drag = slideDrag(studio, planeIn(studio), await studio.pixelOf(grabbed), grabbed);
    drag.moveTo(await studio.pixelOf(addScaled(grabbed, arrow, 0.1)), false);
    expect(planeIn(studio).point).toEqual(near(addScaled(MIDDLE, arrow, 0.1)));
  });

  test('a ring turns the drawn plane by the angle that the pointer goes round', async () => {
    const studio = await sliced({ normal: [1, 0, 0] }, stretch);
    const { turn, tilt } = await dragRing(studio, 'turn', 40, false);
    expect([Math.tan(turn * DEGREE), tilt]).toEqual(near([stretch[1] * Math.tan(40 * DEGREE), 0]));
  });

  test('looking square puts the whole plane at one depth', async () => {
    const studio = await sliced({ normal: [1, 2, -3] }, stretch);
    const before = (await studio.shown()).view;
    lookSquareAt(studio, planeIn(studio));
    const { view, bounds } = await studio.shown();
    const depths = outlineOf(planeIn(studio), bounds, view).map((corner) => toEye(view, corner)[2]);
    expect(depths.slice(0, 3)).toEqual(near([0, 0, 0]));
    expect(dot(view.back, before.back)).toBeGreaterThan(0);
  });

  test('a stroke makes a slice whose plane holds all that lies under the stroke', async () => {
    const studio = await solid();
    updateView(studio, { stretch });
    const { view } = await studio.shown();
    const ends: Pixel[] = [
      [250, 200],
      [420, 380],
    ];
    startPlaneTool(studio, 'stroke');
    const drag = strokeDrag(studio, ends[0]);
    drag.moveTo(ends[1], false);
    drag.finish();
    const { point, normal } = planeIn(studio);
    const under = ends.flatMap(([x, y]) => [MIDDLE, add(MIDDLE, view.back)].map((at) => unproject(view, x, y, at)));
    expect(under.map((each) => dot(subtract(each, point), normal))).toEqual(near([0, 0, 0, 0]));
    expect([studio.layerNames(), studio.ui.state.planeTool]).toEqual([['Field u', 'Slice of u on P1'], null]);
    // The camera has swung round to show the cut.
    expect(dot((await studio.shown()).view.back, view.back)).toBeCloseTo(Math.cos(35 * DEGREE), 1);
  });
});

test('a move snaps to round coordinates and the middle, stops at the box, and is one undo step', async () => {
  const studio = await sliced({ normal: [0, 0, -1], point: [0.5, 0.5, 0.2] });
  const drag = slideDrag(studio, planeIn(studio), await studio.pixelOf([0.5, 0.5, 0.2]));
  const reached: unknown[] = [];
  for (const z of [0.304, 0.3501, 0.512, 1.4]) {
    drag.moveTo(await studio.pixelOf([0.5, 0.5, z]), true);
    reached.push([planeIn(studio).point[2], studio.ui.state.dragReadout?.text]);
  }
  drag.finish();
  expect(reached).toEqual([
    [0.3, 'z = 0.3'],
    [0.35, 'z = 0.35'],
    [0.5, 'z = 0.5, the middle'],
    [1, 'z = 1'],
  ]);
  studio.history.undo();
  expect([planeIn(studio).point[2], studio.ui.state.dragReadout]).toEqual([0.2, null]);
});

test('a rotation snaps to the axes, to 15° and to whole degrees', async () => {
  const studio = await sliced({ normal: [0, -1, 0] });
  expect(await dragRing(studio, 'turn', 28, true)).toEqual({ turn: -60, tilt: 0 });
  expect(await dragRing(studio, 'tilt', 21.3, true)).toEqual({ turn: -60, tilt: 21 });
  await dragRing(studio, 'tilt', 65, true);
  expect(planeIn(studio).normal).toEqual([0, 0, 1]);
  expect(await dragRing(studio, 'tilt', 44, true)).toEqual({ turn: 0, tilt: 45 });
});

test('under a great stretch, snapping moves the drawn plane only a little', async () => {
  const studio = await sliced({ normal: [0, 0, 1] }, [1, 1, 1000]);
  const { tilt } = await dragRing(studio, 'tilt', 30, true);
  expect(tilt).toBe(89.967);
});

test('a ring seen edge on rolls with the pointer', async () => {
  const studio = await sliced({ normal: [0, -1, 0] });
  studio.history.moveCamera({ azimuth: 0, elevation: 0, orthographic: true });
  const [x, y] = await studio.pixelOf(MIDDLE);
  const [turn] = ringsOf(planeIn(studio), (await studio.shown()).view);
  ringDrag(studio, planeIn(studio), turn, [x + 10, y]).moveTo([x + 42, y], false);
  expect(planeIn(studio).normal).toEqual(near([Math.sin(0.5), -Math.cos(0.5), 0]));
});

test('keys step the angles, and lean an upright normal', () => {
  expect(steppedNormal([0, -1, 0], 'turn', 90)).toEqual([1, 0, 0]);
  expect(steppedNormal(normalAt({ turn: 20, tilt: 85 }), 'tilt', 10)).toEqual([0, 0, 1]);
  expect(anglesOf(steppedNormal([0, 0, 2], 'turn', -10))).toEqual({ turn: -90, tilt: 80 });
});

test('the position keeps its sign through a whole turn, and can be typed exactly', async () => {
  const studio = await sliced();
  const { bounds } = studio.scheduler.summary;
  const plane = { ...planeIn(studio), point: [0.3, 0.3, 0.3] as Vec3 };
  for (let turn = 0; turn < 360; turn += 9)
    expect(positionOfPlane({ ...plane, normal: normalAt({ turn, tilt: 0 }) }, bounds).value).toBe(0.3);
  expect(pointAtPosition({ ...plane, normal: [1, -2, 0] }, 0.7)).toEqual([expect.closeTo(0.1, 12), 0.7, 0.3]);
});

test('the handles of a plane whose point is far away are in the box', async () => {
  const studio = await sliced({ point: [9, 0.4, 0.25], normal: [0, 0, 1] });
  const { view, bounds } = await studio.shown();
  expect(pivotOf(planeIn(studio), bounds, view)).toEqual([1, 0.4, 0.25]);
});

test('only the selected slice can be grabbed, while its handles show and it is not seen square', async () => {
  const studio = await sliced();
  const isGrabbed = async (point: Vec3) => {
    const pixel = await studio.pixelOf(point);
    studio.hover.moveTo(pixel);
    await studio.hover.until((hover) => hover.pixel === pixel);
    return grabbedPlane(studio) !== null;
  };
  const onSlice: Vec3 = [0.3, 0.5, 0.3];
  expect([await isGrabbed(onSlice), await isGrabbed([0, 0.95, 0.5])]).toEqual([true, false]);
  studio.ui.set({ showsHandles: false });
  expect(await isGrabbed(onSlice)).toBe(false);
  studio.ui.set({ showsHandles: true, currentLayer: studio.layer('scalar').id });
  expect(await isGrabbed(onSlice)).toBe(false);

  // The cap of a cut counts as a slice, and the rest of the solid does not.
  setCutAway(studio, planeIn(studio), true);
  updateLayer(studio, studio.layer('slice'), { visible: false });
  expect([await isGrabbed(onSlice), await isGrabbed([0, 0.8, 0.5])]).toEqual([true, false]);
  lookSquareAt(studio, planeIn(studio));
  expect(await isGrabbed(onSlice)).toBe(false);
});

test('a stroke that is too short or misses the mesh changes nothing, and a nearly upright one snaps', async () => {
  const studio = await solid();
  studio.history.moveCamera({ azimuth: 0, elevation: 0 });
  startPlaneTool(studio, 'stroke');
  const stroke = (from: Pixel, to: Pixel) => {
    const drag = strokeDrag(studio, from);
    drag.moveTo(to, true);
    drag.finish();
    return studio.ui.state.planeTool?.fault;
  };
  expect(stroke([300, 300], [305, 300])).toBe('That line is too short.');
  expect(stroke([2, 100], [2, 400])).toBe('That line misses the mesh.');
  expect(studio.history.scene.planes).toEqual([]);
  const [x] = await studio.pixelOf([0.4, 0.5, 0.5]);
  stroke([x - 4, 100], [x + 4, 500]);
  expect(planeIn(studio)).toMatchObject({ normal: [1, 0, 0], point: near([0.4, 0.5, 0.5]) });
});

test('a plane goes exactly onto a face of the faded solid, though its slice lies behind', async () => {
  const studio = await sliced();
  startPlaneTool(studio, 'face', planeIn(studio));
  await clickAt(studio, [1, 1]);
  expect(studio.ui.state.planeTool?.fault).toBe('That is beside the mesh.');
  await clickAt(studio, await studio.pixelOf([0, 0.3, 0.6]));
  expect(planeIn(studio)).toMatchObject({ normal: [-1, 0, 0], point: [0, ...near([0.3, 0.6])] });
});

test('three points snap to vertices, and must differ and not lie on a line', async () => {
  const studio = await solid();
  startPlaneTool(studio, 'points');
  const pick = async (point: Vec3) => {
    const { x, y } = project((await studio.shown()).view, point);
    await clickAt(studio, [x + 2, y + 1]);
    return studio.ui.state.planeTool?.fault;
  };
  await pick([0, 0.25, 0.25]);
  expect(await pick([0, 0.25, 0.25])).toBe('That point is picked already.');
  await pick([0, 0.5, 0.5]);
  expect(await pick([0, 0.75, 0.75])).toBe('Those points lie on one line.');
  await pick([0.5, 0, 0.5]);
  expect(distance(planeIn(studio).normal, unit([-1, -1, 1]))).toBeLessThan(1e-15);
  expect(planeIn(studio).point).toEqual(near([1 / 6, 0.25, 5 / 12]));
  studio.history.undo();
  expect(studio.layerNames()).toEqual(['Field u']);
});

test('a slice becomes a solid that opens towards the eye, and a slice again', async () => {
  const studio = await sliced({ normal: [0, 1, 0] });
  const isGlassy = async () => (await studio.shown()).items[0].glass;
  setCutAway(studio, planeIn(studio), true);
  // The normal gives a flux its sign, so it stays.
  expect([await isGlassy(), planeIn(studio).normal]).toEqual([false, [0, 1, 0]]);
  expect(jobsOf(studio.history.scene, null).get(slotOf(studio.layer('scalar')))).toMatchObject({
    planes: [[0, -1, 0, 0.5]],
  });
  expect(studio.layer('scalar')).toMatchObject({ cutPlanes: ['P1'], clip: 'smooth' });
  studio.history.moveCamera({ azimuth: 150 });
  lookSquareAt(studio, planeIn(studio));
  expect(mainCamera(studio.history.scene)).toMatchObject({ azimuth: 0, elevation: 0 });
  setCutAway(studio, planeIn(studio), false);
  expect([await isGlassy(), studio.layerNames()]).toEqual([true, ['Field u', 'Slice of u on P1']]);
});

test('a cut-away brings a solid if none is shown, and a bare cut gets its slice', async () => {
  const studio = await sliced();
  updateLayer(studio, studio.layer('scalar'), { visible: false });
  setCutAway(studio, planeIn(studio), true);
  expect(studio.layerNames()).toEqual([expect.stringMatching(/^Field u/), 'Slice of u on P1']);
  edit(studio, (scene) => scene.layers.pop());
  setCutAway(studio, planeIn(studio), false);
  expect(studio.layerNames()).toEqual(['Field u', 'Slice of u on P1']);
});

test('a cut belongs to one layer until it is shared, and its plane goes with the last one', async () => {
  const studio = await studioWith(cube());
  const [volumes, surfaces] = cellLayers(studio.history.scene);
  const cuts = () => cellLayers(studio.history.scene).map((layer) => layer.cutPlanes.join());
  edit(studio, (scene, { bounds }) => cutLayer(scene, volumes, pushPlane(scene, bounds).id, true));
  expect(cuts()).toEqual(['P1', '']);
  edit(studio, (scene) => shareCut(scene, volumes, 'P1', true));
  expect(cuts()).toEqual(['P1', 'P1']);
  edit(studio, (scene) => cutLayer(scene, volumes, 'P1', false));
  expect(cuts()).toEqual(['', 'P1']);
  edit(studio, (scene) => cutLayer(scene, surfaces, 'P1', false));
  expect(studio.history.scene.planes).toEqual([]);
});
