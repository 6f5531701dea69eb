import { checkMesh, type MeshCheck } from '../analysis/check.ts';
import { type Histogram, type HistogramOptions, histogram } from '../analysis/histogram.ts';
import { findElement, findVertex, type Probe, probe } from '../analysis/probe.ts';
import { type Profile, profile } from '../analysis/profile.ts';
import { type Statistics, selectionStatistics } from '../analysis/statistics.ts';
import { type StreamlineOptions, type Streamlines, streamlines } from '../analysis/streamlines.ts';
import { mapMesh, warpMesh } from '../derive/map.ts';
import { patchToMesh } from '../derive/patchMesh.ts';
import { section } from '../derive/section.ts';
import { withField } from '../fields/steps.ts';
import { relabel } from '../formats/build/relabel.ts';
import { attachFields } from '../formats/read.ts';
import type { Mesh, Vec3 } from '../model/mesh.ts';
import type { LevelPatch, Patch } from '../model/patch.ts';
import type { Plane } from '../model/plane.ts';
import { createLocator } from '../spatial/locate.ts';
import type { Written } from '../write/bytes.ts';
import { writeMsh } from '../write/msh.ts';
import { writeVtu } from '../write/vtu.ts';
import { type Data, type Labels, labelTest, type MeshFile, selectionOf, sourcesOf, type Where } from './data.ts';
import * as geometry from './geometry.ts';
import { type Lineage, MeshView, SiMeshElt } from './meshView.ts';

/** A point with one to three coordinates. */
export type Point = readonly number[];

const inSpace = ([x = 0, y = 0, z = 0]: Point): Vec3 => [x, y, z];

export interface FlowOptions extends Where, Pick<StreamlineOptions, 'count' | 'plane' | 'maxLength'> {
  /** Seeds at equal steps along this line, instead of all over. */
  readonly line?: readonly [Point, Point];
  readonly colordata?: Data;
}

/** The toolbox's `siMesh`. It never changes; its drawing methods return the geometry that they would draw. */
export class SiMesh extends MeshView {
  /** Every group, highest dimension first, then by label. */
  readonly sTh: readonly SiMeshElt[];

  constructor(mesh: Mesh, origin?: Omit<Lineage, 'mesh'>) {
    super(() => {
      const same = origin?.toParent ?? new Uint32Array(mesh.nq).map((_, vertex) => vertex);
      return { mesh, toParent: same, toGlobal: origin?.toGlobal ?? same };
    });
    this.sTh = mesh.groups.map((group) => new SiMeshElt(group, () => this.lineageOf((other) => other === group)));
  }

  /** The groups of one dimension, with these labels or with any. */
  find(d: number, labels?: Labels): SiMeshElt[] {
    const isWanted = labelTest(labels);
    return this.sTh.filter(({ label }, i) => this.mesh.groups[i].d === d && isWanted(label));
  }

  /** The chosen groups as a mesh of their own. */
  extract(...choices: [Where, ...Where[]]): SiMesh {
    for (const where of choices) selectionOf(this.mesh, where);
    const tests = choices.map(({ d = this.d, labels }) => ({ d, has: labelTest(labels) }));
    const lineage = this.lineageOf((group) => tests.some(({ d, has }) => group.d === d && has(group.label)));
    return new SiMesh(lineage.mesh, lineage);
  }

  /** New coordinates, from a formula each or from one that gives a vector. */
  map(trans: string | readonly string[]): SiMesh {
    return new SiMesh(mapMesh(this.mesh, [trans].flat()), this);
  }

  warp(displacement: Data, scale = 1): SiMesh {
    return new SiMesh(warpMesh(this.mesh, this.values(displacement), scale), this);
  }

  /** Of a mesh above 3D, the 3D mesh where x4, x5… have these values. */
  section(at: readonly number[]): SiMesh {
    return new SiMesh(section(this.mesh, at));
  }

  /** Labelled by another of `mesh.labellings`. */
  relabel(name: string): SiMesh {
    return new SiMesh(relabel(this.mesh, name), this);
  }

  withField(name: string, data: Data): SiMesh {
    return new SiMesh(withField(this.mesh, name, this.values(data)), this);
  }

  /** With the fields of these files too. */
  async attach(files: MeshFile | readonly MeshFile[]): Promise<SiMesh> {
    return new SiMesh(await attachFields(this.mesh, sourcesOf(files)), this);
  }

  /** A slice, an isosurface or any other patch of this mesh as a mesh, with its labels and fields. */
  meshOf(patch: Patch): SiMesh {
    return new SiMesh(patchToMesh(this.mesh, patch));
  }

  /** The chosen points, segments or triangles; of tetrahedra, their skin. */
  plotmesh(options: geometry.PlotmeshOptions = {}): Patch {
    return geometry.plotmesh(this.mesh, options);
  }

  plot(u: Data, options: geometry.CutOptions & geometry.PlanOption = {}): Patch {
    return geometry.plot(this.mesh, u, options);
  }

  /** Isolines on the triangles. */
  plotiso(u: Data, options: geometry.LevelOptions & geometry.PlanOption = {}): LevelPatch {
    return geometry.plotiso(this.mesh, u, options);
  }

  slicemesh(plane: Plane, options: geometry.InLabels = {}): Patch {
    return geometry.slice(this.mesh, undefined, plane, options);
  }

  slice(u: Data, plane: Plane, options: geometry.InLabels = {}): Patch {
    return geometry.slice(this.mesh, u, plane, options);
  }

  sliceiso(u: Data, plane: Plane, options: geometry.LevelOptions = {}): LevelPatch {
    return geometry.sliceiso(this.mesh, u, plane, options);
  }

  isosurface(u: Data, options: geometry.LevelOptions & { readonly colordata?: Data } = {}): LevelPatch {
    return geometry.isosurface(this.mesh, u, options);
  }

  /** Arrows, as segments from tail to tip. */
  plotVectorField(vector: Data, options: geometry.VectorOptions = {}): Patch {
    return geometry.plotVectorField(this.mesh, vector, options);
  }

  streamlines(vector: Data, options: FlowOptions = {}): Streamlines {
    const { line, plane, colordata } = options;
    return streamlines(this.mesh, selectionOf(this.mesh, options), this.values(vector), {
      ...options,
      line: line && [inSpace(line[0]), inSpace(line[1])],
      plane: plane && geometry.checked(plane),
      scalar: geometry.scalarOf(this.mesh, colordata),
    });
  }

  /** What is at a point, or null outside the mesh. */
  probe(point: Point, { d = this.d, time }: { readonly d?: number; readonly time?: number } = {}): Probe | null {
    const found = createLocator(this.mesh, geometry.drawn(this.mesh, { d }).d)(inSpace(point));
    return found && probe(this.mesh, { d, ...found }, time);
  }

  /** What is at the vertex, or in the element, with this number in the file. */
  probeId(of: 'vertex' | 'element', id: number): Probe | null {
    const point = (of === 'vertex' ? findVertex : findElement)(this.mesh, id)?.point;
    return point ? probe(this.mesh, point) : null;
  }

  profile(u: Data, from: Point, to: Point, where: Where = {}): Profile {
    return profile(this.mesh, selectionOf(this.mesh, where), this.values(u), inSpace(from), inSpace(to));
  }

  statistics(u: Data, where: Where = {}): Statistics {
    return selectionStatistics(this.mesh, selectionOf(this.mesh, where), this.values(u));
  }

  histogram(u: Data, options: Where & HistogramOptions = {}): Histogram {
    return histogram(this.mesh, selectionOf(this.mesh, options), this.values(u), options);
  }

  check(): MeshCheck {
    return checkMesh(this.mesh);
  }

  toMsh(): Written {
    return writeMsh(this.mesh);
  }

  toVtu(options?: { readonly time?: number }): Written {
    return writeVtu(this.mesh, options);
  }
}
