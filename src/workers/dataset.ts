import { hypercube } from '../mesh/derive/hypercube.ts';
import { attachFields, readMesh, type Source } from '../mesh/formats/read.ts';
import { findSeries } from '../mesh/formats/series.ts';
import type { Mesh } from '../mesh/model/mesh.ts';
import type { MeshInput } from './protocol.ts';

type Series = NonNullable<Awaited<ReturnType<typeof findSeries>>>;

/** A mesh through time: its steps are in its fields, or in files that are read as they are needed. */
export class Dataset {
  private constructor(
    private readonly series: Series | null,
    private loaded: { step: number; mesh: Mesh },
    private readonly attached: (readonly Source[])[] = [],
  ) {}

  static async open(input: MeshInput, onProgress: (fraction: number) => void): Promise<Dataset> {
    const series = input.kind === 'files' ? await findSeries(input.sources) : null;
    const mesh =
      input.kind === 'files' ? await readMesh(series?.[0].sources ?? input.sources, { onProgress }) : hypercube(input);
    const dataset = new Dataset(series, { step: 0, mesh });
    for (const sources of input.attached) await dataset.attach(sources);
    return dataset;
  }

  /** Empty where nothing changes in time. */
  get times(): number[] {
    if (this.series) return this.series.map((step) => step.time);
    const varying = this.loaded.mesh.fields.filter((field) => field.steps.length > 1);
    return [...new Set(varying.flatMap((field) => field.steps.map((step) => step.time)))].sort((a, b) => a - b);
  }

  /** Changes whenever fields are attached. */
  get version(): number {
    return this.attached.length;
  }

  /** Returns the names of the fields that the files brought. */
  async attach(sources: readonly Source[]): Promise<string[]> {
    const before = this.loaded.mesh;
    const mesh = await attachFields(before, sources);
    this.loaded = { ...this.loaded, mesh };
    this.attached.push(sources);
    return mesh.fields.filter((field) => !before.fields.includes(field)).map((field) => field.name);
  }

  /** The mesh of a step; if its files are refused, that of the step before stays loaded. */
  async meshAt(step: number): Promise<Mesh> {
    if (this.series && step !== this.loaded.step) {
      let mesh = await readMesh(this.series[step].sources);
      for (const sources of this.attached) mesh = await attachFields(mesh, sources);
      this.loaded = { step, mesh };
    }
    return this.loaded.mesh;
  }

  /** The last mesh that was read, without its values: what to show for a step that is refused. */
  get bareMesh(): Mesh {
    return { ...this.loaded.mesh, fields: [] };
  }
}
