import { hypercube } from '../mesh/derive/hypercube.ts';
import { attachFields, readMesh, type Source } from '../mesh/formats/read.ts';
import { findSeries, type SeriesStep } from '../mesh/formats/series.ts';
import type { Mesh } from '../mesh/model/mesh.ts';
import type { MeshInput } from './protocol.ts';

const ignore = (): void => {};

/** A mesh through time: its steps are in its fields, or in files that are read as they are needed. */
export class Dataset {
  private lastTurn = Promise.resolve();

  private constructor(
    private readonly series: readonly SeriesStep[] | null,
    private loaded: { step: number; mesh: Mesh },
    private readonly fileNames: readonly string[],
    private readonly ownFields = loaded.mesh.fields.map((field) => field.name),
    private readonly attached: (readonly Source[])[] = [],
  ) {}

  static async open(input: MeshInput, onProgress: (fraction: number) => void): Promise<Dataset> {
    const series = input.kind === 'files' ? await findSeries(input.sources) : null;
    const mesh =
      input.kind === 'files' ? await readMesh(series?.[0].sources ?? input.sources, { onProgress }) : hypercube(input);
    const dataset = new Dataset(
      series,
      { step: 0, mesh },
      input.kind === 'files' ? input.sources.map(({ name }) => name) : [],
    );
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
  attach(sources: readonly Source[]): Promise<string[]> {
    return this.inTurn(async () => {
      const before = this.loaded.mesh;
      const mesh = await this.withFieldsOf(before, sources);
      this.loaded = { ...this.loaded, mesh };
      this.attached.push(sources);
      return mesh.fields.filter((field) => !before.fields.includes(field)).map((field) => field.name);
    });
  }

  /** The mesh of a step; if its files are refused, that of the step before stays loaded. */
  meshAt(step: number): Promise<Mesh> {
    return this.inTurn(async () => {
      if (this.series && step !== this.loaded.step) {
        let mesh = await readMesh(this.series[step].sources);
        for (const sources of this.attached) mesh = await this.withFieldsOf(mesh, sources);
        this.loaded = { step, mesh };
      }
      return this.loaded.mesh;
    });
  }

  /** Reads take turns, or one step could end up with another's values. */
  private inTurn<Result>(read: () => Promise<Result>): Promise<Result> {
    const turn = this.lastTurn.then(read);
    this.lastTurn = turn.then(ignore, ignore);
    return turn;
  }

  /** A new version of a file replaces its fields. Another file's field of the same name is kept beside the mesh's own. */
  private async withFieldsOf(mesh: Mesh, sources: readonly Source[]): Promise<Mesh> {
    const merged = await attachFields(mesh, sources);
    if (sources.some(({ name }) => this.fileNames.includes(name))) return merged;
    const added = merged.fields
      .filter((field) => !mesh.fields.includes(field))
      .map((field) =>
        this.ownFields.includes(field.name) ? { ...field, name: `${field.name} (${sources[0].name})` } : field,
      );
    return {
      ...merged,
      fields: [...mesh.fields.filter(({ name }) => !added.some((field) => field.name === name)), ...added],
    };
  }

  /** The last mesh that was read, without its values: what to show for a step that is refused. */
  get bareMesh(): Mesh {
    return { ...this.loaded.mesh, fields: [] };
  }
}
