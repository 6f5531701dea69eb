import type { Mesh } from '../model/mesh.ts';
import { findDefects, labelsFaces } from './defects/find.ts';
import { cellPlaces, duplicatePlaces, facetPlaces, type Places } from './defects/places.ts';

const DEFECTS = {
  inverted: [
    'Inverted cells',
    'They are folded over a neighbour, or list their vertices the other way round from all the cells about them.',
  ],
  degenerate: ['Degenerate cells', 'They have no length, area or volume.'],
  'non-manifold': ['Non-manifold faces', 'More than two cells share each of them.'],
  distorted: ['Distorted elements', 'They are not convex, or so curved or twisted that a part of each folds over.'],
  duplicate: ['Duplicate vertices', 'Each lies on another vertex, so the cells there are not connected.'],
  unlabelled: ['Boundary faces without a label', 'No boundary condition can name them.'],
  reversed: [
    'Cells in the opposite vertex order',
    'The geometry is sound. It matters only to a solver that relies on the sign of the Jacobian.',
  ],
} as const;

export interface Finding extends Places {
  readonly kind: keyof typeof DEFECTS;
  /** Only an error makes a mesh invalid. A warning may be intended; a note is usual. */
  readonly severity: 'error' | 'warning' | 'note';
  readonly title: string;
  readonly explanation: string;
}

export interface MeshCheck {
  readonly valid: boolean;
  /** What was found, the gravest first. */
  readonly findings: Finding[];
}

const SEVERITIES = ['error', 'warning', 'note'];

/** Looks for defects among the simplices of the highest dimension. */
export function checkMesh(mesh: Mesh): MeshCheck {
  const findings: Finding[] = [];
  const report = (kind: Finding['kind'], severity: Finding['severity'], places: Places): void => {
    const [title, explanation] = DEFECTS[kind];
    if (places.count > 0) findings.push({ kind, severity, title, explanation, ...places });
  };
  report('duplicate', 'warning', duplicatePlaces(mesh));
  if (mesh.d > 0) {
    const defects = findDefects(mesh);
    const hasLabels = mesh.groups.some((group) => labelsFaces(mesh, group));
    report('inverted', 'error', cellPlaces(mesh, defects.inverted));
    report('degenerate', 'error', cellPlaces(mesh, defects.degenerate));
    // Shells and frames branch on purpose.
    report('non-manifold', mesh.d === mesh.dim ? 'error' : 'warning', facetPlaces(mesh, defects.nonManifoldFacets));
    report('distorted', 'warning', cellPlaces(mesh, defects.distorted));
    report('unlabelled', hasLabels ? 'warning' : 'note', facetPlaces(mesh, defects.unlabelledFacets));
    report('reversed', 'note', cellPlaces(mesh, defects.reversed));
  }
  findings.sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
  return { valid: findings.every(({ severity }) => severity !== 'error'), findings };
}
