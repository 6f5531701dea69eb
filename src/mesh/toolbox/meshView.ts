import { type Extraction, extract } from '../derive/subMesh.ts';
import type { Scope } from '../formula/evaluate.ts';
import { formulaNames } from '../formula/rename.ts';
import { InputError } from '../model/errors.ts';
import type { Values } from '../model/field.ts';
import { bboxOf, simplexMeasures } from '../model/measure.ts';
import type { Group, Mesh } from '../model/mesh.ts';
import { type Data, valuesOf } from './data.ts';
import { longestEdge } from './groupInfo.ts';

export interface Lineage extends Extraction {
  readonly toGlobal: Uint32Array;
}

/** Throws if the mesh does not hold the fields at that time. */
type TimeGuard = (time: number | undefined) => void;

function once<T>(compute: () => T): () => T {
  let known: T | undefined;
  return () => {
    known ??= compute();
    return known;
  };
}

/** What the toolbox's `siMesh` and `siMeshElt` share. Arrays are flat, count from 0, and are computed on first use. */
export class MeshView {
  readonly #lineage: () => Lineage;
  readonly #requireLoaded?: TimeGuard;
  readonly #q = once(() => (this.dim >= 3 ? this.mesh.q : this.mesh.q.filter((_, i) => i % 3 < this.dim)));
  readonly #vols = once(() => simplexMeasures(this.mesh, this.d));
  readonly #h = once(() => longestEdge(this.mesh));

  constructor(lineage: () => Lineage, requireLoaded?: TimeGuard) {
    this.#lineage = once(lineage);
    this.#requireLoaded = requireLoaded;
  }

  /** The plain data underneath. */
  get mesh(): Mesh {
    return this.#lineage().mesh;
  }

  /** The dimension of space. */
  get dim(): number {
    return this.mesh.dim;
  }

  /** The dimension of the simplices in `me`. */
  get d(): number {
    return this.mesh.d;
  }

  get nq(): number {
    return this.mesh.nq;
  }

  get nme(): number {
    return this.mesh.cells[this.d].count;
  }

  /** `dim` coordinates per vertex. */
  get q(): Float64Array {
    return this.#q();
  }

  /** `d + 1` vertex indices per simplex. */
  get me(): Uint32Array {
    return this.mesh.cells[this.d].vertices;
  }

  /** The length, area or volume of each simplex. */
  get vols(): Float64Array {
    return this.#vols();
  }

  /** The longest edge. */
  get h(): number {
    return this.#h();
  }

  /** xmin, xmax, ymin, ymax… */
  get bbox(): number[] {
    return bboxOf(this.mesh);
  }

  /** Per vertex, its index in the mesh that this one was taken from. */
  get toParent(): Uint32Array {
    return this.#lineage().toParent;
  }

  /** Per vertex, its index in the mesh that was read or built, however many extractions ago. */
  get toGlobal(): Uint32Array {
    return this.#lineage().toGlobal;
  }

  /** A field wherever it lives: on the points, the cells or their corners. */
  values(data: Data, scope?: Scope): Values {
    const formulas =
      typeof data === 'string' ? [data, ...(scope?.definitions ?? []).map(({ formula }) => formula)] : [];
    const names =
      scope?.time === undefined ? [] : formulas.flatMap((formula) => [formula.trim(), ...formulaNames(formula)]);
    if (this.mesh.fields.some(({ name }) => names.includes(name))) this.#requireLoaded?.(scope?.time);
    return valuesOf(this.mesh, data, scope);
  }

  /** A field at the vertices, with the components of a vector side by side. */
  eval(data: Data, scope?: Scope): Float64Array {
    const values = this.values(data, scope);
    if (values.on === 'points') return values.data;
    throw new InputError(`This field lives on the ${values.on}, not at the vertices: call values() instead.`);
  }

  protected lineageOf(keep: (group: Group) => boolean): Lineage {
    const { mesh, toParent } = extract(this.mesh, keep);
    const { toGlobal } = this;
    return { mesh, toParent, toGlobal: toParent.map((vertex) => toGlobal[vertex]) };
  }
}

/** The simplices of one dimension and one label, on vertices of their own: the toolbox's `siMeshElt`. */
export class SiMeshElt extends MeshView {
  readonly label: number;
  /** The file's name for the group, or an empty string. */
  readonly name: string;

  constructor({ label, name }: Group, lineage: () => Lineage, requireLoaded?: TimeGuard) {
    super(lineage, requireLoaded);
    this.label = label;
    this.name = name;
  }
}
