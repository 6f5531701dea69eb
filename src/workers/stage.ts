import { mapMesh, warpMesh } from '../mesh/derive/map.ts';
import { section } from '../mesh/derive/section.ts';
import { relabel } from '../mesh/formats/build/relabel.ts';
import { bboxOf } from '../mesh/model/measure.ts';
import type { Mesh } from '../mesh/model/mesh.ts';
import { boundsOf } from './bounds.ts';
import type { Dataset } from './dataset.ts';
import { Fields } from './Fields.ts';
import { explain } from './failure.ts';
import { Latest } from './Latest.ts';
import { liftOf } from './lift.ts';
import type { Bounds, Lift, Setup, Summary } from './protocol.ts';

/** The mesh on show, with its fields. */
export interface Stage {
  readonly mesh: Mesh;
  /** Evaluated before any warp. */
  readonly fields: Fields;
  readonly bounds: Bounds;
  readonly raised: { readonly lift: Lift; readonly bounds: Bounds } | null;
  /** Before any mapping, section or warp. */
  readonly source: Mesh;
  readonly sections: Summary['sections'];
  readonly times: readonly number[];
  readonly notices: readonly string[];
}

function sectionsOf(mesh: Mesh, chosen: readonly number[]): Summary['sections'] {
  const box = mesh.dim > 3 ? bboxOf(mesh) : [];
  return Array.from({ length: Math.max(0, mesh.dim - 3) }, (_, index) => {
    const [min, max] = box.slice(2 * index + 6);
    return { min, max, at: Math.min(max, Math.max(min, chosen[index] ?? (min + max) / 2)) };
  });
}

/** Takes a data set through a setup: step, labels, mapping, section, warp. Each link is redone only when it changes. */
export class Stager {
  private readonly labelled = new Latest<Mesh>();
  private readonly mapped = new Latest<Mesh>();
  private readonly sectioned = new Latest<Mesh>();
  private readonly fields = new Latest<Fields>();
  private readonly warped = new Latest<Mesh>();
  private readonly bounds = new Latest<Bounds>();
  private readonly stage = new Latest<Stage>();

  constructor(readonly dataset: Dataset) {}

  /** A link that fails is left out with a notice, so that a scene still opens on another mesh. */
  async stageFor(setup: Setup): Promise<Stage> {
    const { times } = this.dataset;
    const step = Math.max(0, Math.min(setup.step, times.length - 1));
    const notices: string[] = [];
    const source = await this.dataset.meshAt(step).catch((error) => {
      notices.push(`Step ${step + 1} has no values. ${explain(error)}`);
      return this.dataset.bareMesh;
    });
    return this.stage.get([source, JSON.stringify(setup)], () =>
      this.build(source, setup, times, times[step] ?? source.fields[0]?.steps[0].time ?? 0, notices),
    );
  }

  private build(source: Mesh, setup: Setup, times: number[], time: number, notices: string[]): Stage {
    const { labelling, mapping, warp, definitions } = setup;
    const attempt = (name: string, before: Mesh, change: () => Mesh): Mesh => {
      try {
        return change();
      } catch (error) {
        notices.push(`The ${name} is left out. ${explain(error)}`);
        return before;
      }
    };

    const labelled = attempt('choice of labels', source, () =>
      this.labelled.get([source, labelling], () => relabel(source, labelling ?? source.labelling)),
    );
    const mapped = attempt('mapping', labelled, () =>
      this.mapped.get([labelled, JSON.stringify(mapping)], () =>
        mapping.length > 0 ? mapMesh(labelled, mapping) : labelled,
      ),
    );
    const sections = sectionsOf(mapped, setup.section);
    const at = sections.map((each) => each.at);
    const solid = this.sectioned.get([mapped, String(at)], () => (at.length > 0 ? section(mapped, at) : mapped));
    const constants = Object.fromEntries(at.map((value, index) => [`x${index + 4}`, value]));
    const fields = this.fields.get(
      [solid, JSON.stringify(definitions), time],
      () => new Fields(solid, { definitions, time, constants }),
    );
    const mesh = attempt('warp', solid, () =>
      this.warped.get([warp ? fields : solid, JSON.stringify(warp)], () =>
        warp ? warpMesh(solid, fields.values(warp.field), warp.scale) : solid,
      ),
    );
    const bounds = this.bounds.get([mesh.q], () => boundsOf(mesh.q));
    const raised = mesh.dim > 2 ? null : liftOf(fields, setup, bounds);
    return { mesh, fields, bounds, raised, source, sections, times, notices: [...notices, ...source.notices] };
  }
}
