import { expect, test } from 'vitest';
import { hypercube, InputError, type Patch, PlaneCoefs, patchStatistics, siMesh } from '../index.ts';
import { levelMeasures } from '../model/measure.ts';
import { gridMesh } from '../testing/meshes.ts';
import { groupInfo } from './groupInfo.ts';
import { SiMesh } from './siMesh.ts';

const close = (value: number): number => expect.closeTo(value, 10);
const measure = (patch: Patch): number => patchStatistics(patch).measure;
const cube = hypercube({ cells: [4, 4, 4] });
const square = hypercube({ cells: [4, 4] });
const across = PlaneCoefs([0.3, 0, 0], [1, 0, 0]);

test('a group’s local view describes the same simplices as the mesh', () => {
  const Th = new SiMesh(gridMesh(2, 4, ([x]) => (x < 0.25 ? 3 : 8)));
  const [left] = Th.find(2, [3, 99]);
  expect([left.dim, left.d, left.nq, left.nme, left.h, left.bbox]).toEqual([
    2,
    2,
    10,
    8,
    close(Math.SQRT2 / 4),
    [0, 0.25, 0, 1],
  ]);
  expect(left.vols).toEqual(new Float64Array(8).fill(1 / 32));
  expect(left.me.map((v) => left.toGlobal[v])).toEqual(Th.me.filter((_, at) => Math.floor(at / 6) % 4 === 0));
  expect([...left.q]).toEqual([...left.toParent].flatMap((v) => [Th.q[2 * v], Th.q[2 * v + 1]]));
  const { dim, d, nq, nme, h, bbox } = left;
  const info = { dim, d, nq, nme, h, bbox, measure: 0.25, minVol: 1 / 32, maxVol: 1 / 32 };
  expect(groupInfo(Th.mesh, Th.mesh.groups[0])).toEqual(info);
  expect(groupInfo(Th.mesh, null)).toMatchObject({ nq: 25, nme: 32, measure: 1 });
  expect(groupInfo(cube.mesh, cube.mesh.groups[26])).toMatchObject({ d: 0, nq: 1, h: 0, bbox: [1, 1, 1, 1, 1, 1] });
});

test('an extraction keeps fields, the file’s numbers and its way back through a mapping', () => {
  const Th = cube.withField('u', 'x + 10*y').withField('c', 'x*volume()');
  const top = Th.extract({ d: 2, labels: 6 }, { d: 0, labels: 8 }).map(['x', 'y']);
  expect([top.dim, top.d, top.nq, top.sTh.length]).toEqual([2, 2, 25, 2]);
  expect(top.eval('u')).toEqual(top.eval('x + 10*y'));
  expect(top.statistics('c/volume()').mean).toEqual(close(0.5));
  expect(top.find(0)[0].toGlobal).toEqual(Uint32Array.of(124));
  const corner = top.probeId('vertex', 125);
  expect(corner?.position).toEqual([1, 1, 0]);
  expect(Th.probeId('element', corner?.elementId ?? 0)?.groups).toMatchObject([{ d: 2, label: 6 }]);
});

test('a File is read with the toolbox’s options, and a field file attaches to it', async () => {
  const file = new File(square.toMsh().parts, 'square.msh');
  const Th = await siMesh([file], { format: 'gmsh', dim: 3, d: 1, trans: '@(q) q + [0; 0; 2]' });
  expect([Th.dim, Th.d, Th.nme, Th.bbox]).toEqual([3, 1, 16, [0, 1, 0, 1, 2, 2]]);
  const field = '$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$NodeData\n1\n"u"\n0\n3\n0\n1\n1\n2 7\n$EndNodeData\n';
  expect((await Th.attach(new File([field], 'u.msh'))).eval('u').slice(0, 2)).toEqual(Float64Array.of(NaN, 7));
  expect((await siMesh(file)).relabel((await siMesh(file)).mesh.labellings[1].name).find(1)).toHaveLength(4);
});

test('plotmesh cuts whole cells or through them, and outlines labels', () => {
  expect(measure(cube.plotmesh())).toEqual(close(6));
  expect(measure(cube.plotmesh({ cutPlan: [across] }))).toEqual(close(4));
  expect(measure(cube.plotmesh({ cutPlan: [across], clip: 'smooth' }))).toEqual(close(3.2));
  expect(measure(cube.plotmesh({ labels: '5:6', bounds: true }))).toEqual(close(8));
  expect(measure(cube.plotmesh({ labels: 6, bounds: true, cutPlan: [across] }))).toEqual(close(1.6));
});

test('plot and plotiso lie flat or are raised', () => {
  expect([true, false].map((plan) => measure(square.plot('x', { plan })))).toEqual([close(1), close(Math.SQRT2)]);
  const lines = square.plotiso('2*x', { isorange: 'linspace(0.5, 1.5, 2)', plan: false });
  expect(levelMeasures(lines)).toEqual([close(1), close(1)]);
  expect(new Set([...lines.vertices].map((v) => lines.q[3 * v + 2]))).toEqual(new Set([0.5, 1.5]));
  expect(levelMeasures(cube.plotiso('z', { niso: 2, labels: [1, 3] }))).toEqual([close(2), close(2)]);
});

test('isosurfaces, arrows, streamlines and warps take their options', () => {
  const surface = cube.isosurface('x + y', { isorange: 1, colordata: cube.eval('z') });
  expect(patchStatistics(surface)).toMatchObject({ measure: close(Math.SQRT2), mean: close(0.5) });
  const arrows = cube.plotVectorField(() => [0, 0, 1], { plane: [1, 0, 0, -0.5], freq: 5, scale: 2, colordata: 'x' });
  expect(patchStatistics(arrows)).toMatchObject({ measure: close(5 * 1.8 * Math.sqrt(1 / 5)), mean: 0.5 });
  const { lines } = square.streamlines('[0.5 - y; x - 0.5]', {
    line: [
      [0.6, 0.5],
      [0.9, 0.5],
    ],
    count: 2,
  });
  expect(lines.map(({ closed }) => closed)).toEqual([true, true]);
  expect(square.warp('[x; 0]', 2).bbox).toEqual([0, 3, 0, 1]);
  expect(square.histogram('x', { bins: 2, d: 1, labels: [1, 2] }).counts).toEqual([4, 4]);
});

test.each<[() => unknown, RegExp]>([
  [() => cube.plot('x', { d: 2, labels: 9 }), /The mesh has 1, 2, 3, 4, 5, 6\./],
  [() => square.slicemesh(across), /no simplices of dimension 3/],
  [() => cube.slicemesh([0, 0, 0, 1]), /normal/],
  [() => cube.plot([1, 2, 3]), /3 numbers, but the mesh has 125 vertices/],
  [() => cube.plot(square.values('x')), /another mesh/],
  [() => cube.plotiso('x', { niso: 0.5 }), /whole number/],
  [() => cube.eval('grad(x)'), /call values\(\)/],
  [() => hypercube({ cells: [1, 1, 1, 1] }).plotmesh(), /take a section/],
])('slip %# is refused with its cause', (call, message) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
});
