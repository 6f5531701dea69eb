import { describe, expect, it } from 'vitest';
import { isolines } from '../cut/isolines.ts';
import { isosurface } from '../cut/isosurface.ts';
import { slice } from '../cut/slice.ts';
import { atCorners } from '../cut/testing/scenes.ts';
import { packShape } from '../draw/pack.ts';
import type { Patch } from '../model/patch.ts';
import type { Plane } from '../model/plane.ts';
import { select } from '../model/selection.ts';
import { cellPatch } from '../surface/cellPatch.ts';
import { gridMesh, sample } from '../testing/meshes.ts';
import { allocate, recycle, recycleBuffers } from './pool.ts';

/** Fills the pool with buffers of many sizes in which every byte is `byte`. */
function soil(byte: number): void {
  recycleBuffers(Array.from({ length: 64 }, (_, i) => new Uint8Array(2 ** (15 + (i % 6))).fill(byte).buffer));
}

describe('the pool', () => {
  it('lends a recycled buffer again, and empties the old array', () => {
    const first = allocate(Float64Array, 1e6).fill(7);
    recycle({ first });
    recycle({ first });
    const [second, third] = [allocate(Float64Array, 9e5), allocate(Float64Array, 9e5)];
    expect([first.length, second.length, second[0], third[0]]).toEqual([0, 9e5, 7, 0]);
  });

  it("leaves alone what it did not lend, such as a mesh's arrays", () => {
    const q = new Float64Array(1e5);
    recycle({ q, count: 3, edges: null });
    expect(q.length).toBe(1e5);
  });

  it('leaves alone the memory that a result in use shares, through whichever array', () => {
    const [parent, q] = [allocate(Uint32Array, 1e5), allocate(Float64Array, 1e5)];
    recycle({ parent, q }, [{ cells: parent.subarray(10) }]);
    expect([parent.length, q.length]).toEqual([1e5, 0]);
  });

  it('keeps a bounded amount, the newest', () => {
    recycleBuffers([1, 2, 3].map((mark) => new Uint8Array(3e7).fill(mark, 0, 1).buffer));
    expect([0, 1, 2].map(() => allocate(Uint8Array, 3e7)[0])).toEqual([2, 3, 0]);
  });

  const mesh = gridMesh(3, 22, ([x]) => (x < 0.5 ? 1 : 2));
  const selection = select(mesh, 3);
  const u = sample(mesh, (x, y, z) => Math.sin(9 * x) + y * z);
  const plane: Plane = [1, 2, 3, -3.1];
  const planes: Plane[] = [plane, [1, 0, 0, -0.9]];

  it.each<[string, () => Patch]>([
    ['slice', () => slice(mesh, selection, plane, u)],
    [
      'slice of corner data',
      () =>
        slice(
          mesh,
          selection,
          plane,
          atCorners(mesh, ([x]) => x),
        ),
    ],
    ['isosurface', () => isosurface(mesh, selection, u, [0.5, 0], u)],
    ['set of isolines', () => isolines(slice(mesh, selection, plane, u), [-0.5, -0.4, 0, 0.1, 0.2, 0.3, 0.5, 0.7, 1])],
    ['whole-cell cut', () => cellPatch(mesh, selection, u, { planes })],
    ['smooth clip', () => cellPatch(mesh, selection, u, { planes, clip: 'smooth', separate: true })],
  ])('gives the same %s whatever its buffers held before', (_, make) => {
    const [clean, dirty] = [0, 0xff].map((byte) => {
      soil(byte);
      const patch = make();
      const shape = packShape(patch, { mesh, selection, frame: { centre: [0, 0, 0], radius: 1 }, range: null });
      const text = [...Object.values(patch), shape.points, shape.cells].join(';');
      expect(patch.count).toBeGreaterThan(500);
      recycle(patch);
      return text;
    });
    expect(dirty === clean).toBe(true);
  });
});
