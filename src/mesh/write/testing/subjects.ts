import { slice } from '../../cut/slice.ts';
import { hypercube } from '../../derive/hypercube.ts';
import { patchToMesh } from '../../derive/patchMesh.ts';
import { subMesh } from '../../derive/subMesh.ts';
import { withFields } from '../../fields/testing/fields.ts';
import { evaluate } from '../../formula/evaluate.ts';
import type { Mesh } from '../../model/mesh.ts';
import { select } from '../../model/selection.ts';

export const ODD_NAME = "<é> & 'θ'";

function withFormulas(mesh: Mesh, formulas: Record<string, string>): Mesh {
  return withFields(
    mesh,
    Object.fromEntries(Object.entries(formulas).map(([name, text]) => [name, evaluate(mesh, text)])),
  );
}

const FORMULAS = { [ODD_NAME]: 'x + 2*y - z/3', v: '[y; -x; 1]', size: 'volume()' };
export const cube = withFormulas(hypercube({ cells: [3, 2, 2] }), FORMULAS);

/** Meshes with a point scalar, a vector and cell data. */
export const SUBJECTS: [string, Mesh][] = [
  ['a cube', cube],
  ['a square', withFormulas(hypercube({ cells: [2, 3] }), FORMULAS)],
  ['two faces of a cube', subMesh(cube, ({ d, label }) => d === 2 && label > 4)],
  ['a slice', patchToMesh(cube, slice(cube, select(cube, 3), [1, 1, 1, -1.4], null))],
];
