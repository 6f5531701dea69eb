import type { Family, Shape } from '../build/shapes.ts';
import { type Matrix, type NodeWeights, nodalWeights, withMids } from '../fields/weights.ts';
import { type GmshFile, readString } from './model.ts';

/** By Gmsh's number for a topology: each basis function's coefficients, and each monomial's exponents. */
export type Scheme = Map<number, { coefficients: Matrix; exponents: Matrix }>;

/** The topology's number, and its reference corners. Pyramids have no polynomial basis and are taken as nodal. */
const REFERENCE: Partial<Record<Family, readonly [number, string]>> = {
  segment: [2, '-00 +00'],
  triangle: [3, '000 +00 0+0'],
  quadrangle: [4, '--0 +-0 ++0 -+0'],
  tetrahedron: [5, '000 +00 0+0 00+'],
  prism: [7, '00- +0- 0+- 00+ +0+ 0++'],
  hexahedron: [8, '--- +-- ++- -+- --+ +-+ +++ -++'],
};

async function readMatrix({ text }: GmshFile): Promise<Matrix> {
  const rows = text.count('matrix rows', ['f64']);
  const columns = text.count('matrix columns', ['f64']);
  const entries = await text.list(text.cursor.plausible(rows * columns, 'matrix entries', 2), 'f64');
  return Array.from({ length: rows }, (_, row) => entries.slice(row * columns, (row + 1) * columns));
}

export async function readScheme(file: GmshFile): Promise<void> {
  const scheme: Scheme = new Map();
  file.schemes.set(readString(file), scheme);
  for (let left = file.text.count('topologies', ['i32']); left > 0; left--) {
    const topology = file.text.int();
    const matrices: Matrix[] = [];
    for (let count = file.text.count('matrices', ['i32']); count > 0; count--) matrices.push(await readMatrix(file));
    const [coefficients, exponents] = matrices;
    if (exponents && coefficients[0]?.length === exponents.length) scheme.set(topology, { coefficients, exponents });
  }
}

function schemeWeights(scheme: Scheme | undefined, shape: Shape, count: number): Matrix | null {
  const [topology, spelled] = REFERENCE[shape.family] ?? [0, ''];
  const basis = scheme?.get(topology);
  if (topology === 0 || basis?.coefficients.length !== count) return null;
  const corners = spelled.split(' ').map((corner) => [...corner].map((sign) => '-0+'.indexOf(sign) - 1));
  return withMids(shape, corners).map((point) => {
    const monomials = basis.exponents.map((powers) =>
      point.reduce((product, x, k) => product * x ** (powers[k] ?? 0), 1),
    );
    return basis.coefficients.map((row) => {
      const weight = row.reduce((sum, coefficient, j) => sum + coefficient * monomials[j], 0);
      // Coefficients are printed rounded; a nodal basis should still give each node exactly its own value.
      return Math.abs(weight - Math.round(weight)) < 1e-10 ? Math.round(weight) : weight;
    });
  });
}

/** How the values of `$ElementNodeData` give those at the nodes: by the named scheme, where it applies. */
export function nodeWeights(scheme: Scheme | undefined): NodeWeights {
  return (shape, count) => schemeWeights(scheme, shape, count) ?? nodalWeights(shape, count);
}
