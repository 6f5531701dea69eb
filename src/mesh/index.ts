// The public library. docs/library.md describes every name here.

export type { Finding, MeshCheck } from './analysis/check.ts';
export type { Histogram } from './analysis/histogram.ts';
export type { Probe } from './analysis/probe.ts';
export type { Profile } from './analysis/profile.ts';
export { patchStatistics, type Statistics } from './analysis/statistics.ts';
export type { Streamlines } from './analysis/streamlines.ts';
export { joinPolylines, type Polyline } from './cut/polylines.ts';
export { MissingFilesError, type ReadOptions } from './formats/read.ts';
export { FormulaError } from './formula/error.ts';
export type { Scope } from './formula/evaluate.ts';
export { InputError } from './model/errors.ts';
export type { Field, Values } from './model/field.ts';
export type { Group, Mesh, Vec3 } from './model/mesh.ts';
export type { LevelPatch, Patch } from './model/patch.ts';
export { type Plane, planeThrough as PlaneCoefs } from './model/plane.ts';
export { hypercube, type SiMeshOptions, siMesh } from './toolbox/create.ts';
export type { Data, Labels, MeshFile, Where } from './toolbox/data.ts';
export type { SiMeshElt } from './toolbox/meshView.ts';
export type { SiMesh } from './toolbox/siMesh.ts';
export type { Written } from './write/bytes.ts';
export { isolinesCsv, profileCsv } from './write/csv.ts';
