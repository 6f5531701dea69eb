import { binaryBall } from '../meshes.mjs';
import { comparedRow } from '../rows.mjs';
import { askPeers } from '../tools.mjs';

const UNRIVALLED = {
  index: 'Build the block index',
  firstSlice: 'First slice, before the compiler warms up',
  unrecycled: 'Slice into fresh memory, nothing recycled',
  ranges: "Index a field's ranges, once per field",
  formula: 'Evaluate the formula',
  wholeCells: 'Whole-cell cut, per drag step',
  smoothClip: 'Smooth clip with cap, per drag step',
  firstPick: 'First pick on the skin',
  pick: 'Later picks, through an index',
};

export async function kernels({ size, inWorker }) {
  const ours = await inWorker('kernels', [binaryBall(size)]);
  const vtk = askPeers('kernels', binaryBall(size));
  return [
    comparedRow('Slice with a field', ours.slice, vtk.slice, size === 'large' ? 5 : 3),
    comparedRow('10 isolines on a slice', ours.isolines, vtk.isolines, 3),
    comparedRow('Isosurface', ours.isosurface, vtk.isosurface, 2),
    comparedRow('Boundary faces', ours.boundary, vtk.boundary, 8),
    ...Object.entries(UNRIVALLED).map(([task, work]) => ({ work, ours: ours[task].ms, unit: 'ms' })),
  ];
}
