import { categoriesAmong, regionValues } from '../mesh/analysis/spread.ts';
import { mapMesh, warpMesh } from '../mesh/derive/map.ts';
import { section } from '../mesh/derive/section.ts';
import { withComponentNames } from '../mesh/fields/naming.ts';
import { timeOf } from '../mesh/fields/steps.ts';
import { relabel } from '../mesh/formats/assemble/relabel.ts';
import { formulaNames } from '../mesh/formula/rename.ts';
import { EMPTY_RANGE, type Range, uniteRanges } from '../mesh/model/field.ts';
import { areEqual } from '../mesh/model/grow.ts';
import { bboxOf } from '../mesh/model/measure.ts';
import type { Mesh } from '../mesh/model/mesh.ts';
import { retimed, timesBy } from '../mesh/series/timing.ts';
import { subdivisionOf } from '../mesh/subdivide/detail.ts';
import { Pictures } from '../mesh/subdivide/pictures.ts';
import { boundsOf } from './bounds.ts';
import { Fields } from './Fields.ts';
import { explain } from './failure.ts';
import { Latest } from './Latest.ts';
import { liftOf } from './lift.ts';
import { stepAt } from './moment.ts';
import type { OpenData } from './OpenData.ts';
import type { Bounds, Lift, Setup, Summary } from './protocol.ts';

/** The mesh as the scene shows it: at one step, labelled, mapped and warped. Every job starts from a stage. */
export interface Stage {
  readonly mesh: Mesh;
  /** Evaluated before any warp. */
  readonly fields: Fields;
  readonly pictures: Pictures;
  /** Coarser pictures for a drag, where the others would be too slow. */
  readonly coarsePictures: Pictures | null;
  readonly detail: number;
  readonly showsUnlabelled: boolean;
  readonly bounds: Bounds;
  readonly raised: { readonly lift: Lift; readonly bounds: Bounds } | null;
  /** Before any mapping, section or warp. */
  readonly source: Mesh;
  readonly sections: Summary['sections'];
  readonly times: readonly number[];
  readonly notices: readonly string[];
  /** Why the step's files could not be read. */
  readonly stepFault: string | null;
}

function sectionsOf(mesh: Mesh, chosen: readonly number[]): Summary['sections'] {
  const box = mesh.dim > 3 ? bboxOf(mesh) : [];
  return Array.from({ length: Math.max(0, mesh.dim - 3) }, (_, index) => {
    const [min, max] = box.slice(2 * index + 6);
    return { min, max, at: Math.min(max, Math.max(min, chosen[index] ?? (min + max) / 2)) };
  });
}

function dependsOnTime(mesh: Mesh, formulas: readonly string[]): boolean {
  return formulas
    .flatMap(formulaNames)
    .some((name) => name === 't' || mesh.fields.some((field) => field.name === name));
}

/** An order that does not fit the field, as on another mesh, is passed over. */
function withOrders(mesh: Mesh, orders: Setup['componentOrders'] = []): Mesh {
  return orders.reduce((before, { field, names }) => {
    const fits = mesh.fields.some(
      ({ name, steps }) => name === field && steps[0].values.components === new Set(names).size,
    );
    return fits ? withComponentNames(before, field, [...new Set(names)]) : before;
  }, mesh);
}

interface FieldOverSteps {
  readonly range: Range;
  readonly categories: readonly number[] | null;
}

/** The steps that set the scale of heights have about this many cells in all: of a long series, they are a sample. */
const MOST_CELLS_FOR_HEIGHTS = 5e6;

/** Makes stages: it applies the step, labels, mapping, section and warp in turn, and redoes only those that changed. */
export class Stager {
  private readonly understood = new Latest<Mesh>();
  private readonly labelled = new Latest<Mesh>();
  private readonly mapped = new Latest<Mesh>();
  private lastMappedQ: Float64Array | null = null;
  private readonly sectioned = new Latest<Mesh>();
  private readonly fields = new Latest<Fields>();
  private readonly warped = new Latest<Mesh>();
  private readonly bounds = new Latest<Bounds>();
  private readonly stage = new Latest<Stage>();
  /** By everything but the step, so that playing does not go through the steps again. */
  private readonly overSteps = new Map<string, FieldOverSteps>();

  constructor(readonly data: OpenData) {}

  /** A setting that fails is left out with a notice, so that a scene still opens on another mesh. */
  async stageFor(setup: Setup): Promise<Stage> {
    const { data } = this;
    const notices: string[] = [];
    await data.understand(setup.numbers ?? null).catch((error) => {
      notices.push(`The files cannot be taken as ${setup.numbers}. ${explain(error)}`);
    });
    const ownTimes = data.times;
    const times = setup.timing ? timesBy(setup.timing, ownTimes.length) : ownTimes;
    const step = stepAt(times, setup.time, data.series?.first ?? 0);
    let stepFault: string | null = null;
    const read = await data.meshAt(step).catch((error) => {
      stepFault = `Step ${step + 1} has no values. ${explain(error)}`;
      notices.push(stepFault);
      return data.bareMesh;
    });
    const source = this.understood.get([read, JSON.stringify([setup.timing, setup.componentOrders])], () =>
      withOrders(setup.timing && times.length > 0 ? retimed(read, ownTimes, times) : read, setup.componentOrders),
    );
    let heights = EMPTY_RANGE;
    const sampled = Math.max(3, Math.floor(MOST_CELLS_FOR_HEIGHTS / (source.cells[source.d].count + 1e4)));
    for (const field of times.length > 1 ? setup.raised : []) {
      heights = uniteRanges(heights, (await this.fieldOverSteps(setup, field, sampled)).range);
    }
    return this.stage.get([source, JSON.stringify(setup)], () =>
      this.build({ source, times, notices, stepFault }, setup, times[step] ?? timeOf(source), heights),
    );
  }

  /** The values that a field takes in all the steps, or in `most` of them that are evenly spread. */
  async fieldOverSteps(setup: Setup, field: string, most = Infinity): Promise<FieldOverSteps> {
    const { length } = this.data.times;
    const count = Math.max(1, Math.min(length, most));
    const timeless = {
      ...setup,
      time: null,
      warp: null,
      raised: [],
      heightScale: null,
      explode: 0,
      labelling: null,
      detail: null,
    };
    const key = JSON.stringify([timeless, field, count, this.data.version]);
    const known = this.overSteps.get(key);
    if (known) return known;
    let range = EMPTY_RANGE;
    let ofRegions = [] as number[] | null;
    const stager = new Stager(this.data);
    for (let i = 0; i < count; i++) {
      const { fields } = await stager.stageFor({
        ...timeless,
        time: { step: Math.round((i * (length - 1)) / Math.max(1, count - 1)) },
      });
      try {
        const scalar = fields.scalar(field);
        range = uniteRanges(range, scalar.range);
        const ofStep = ofRegions && regionValues(fields.mesh, scalar.function.values);
        ofRegions = ofStep && [...ofStep, ...(ofRegions ?? [])];
      } catch {
        // A step without the field, such as a half-written last one, says so when it is shown.
      }
    }
    const found = { range, categories: categoriesAmong(ofRegions) };
    this.overSteps.set(key, found);
    return found;
  }

  /** Coordinates that come out as before keep their array, and with it their indexes. */
  private map(mesh: Mesh, mapping: readonly string[], time: number): Mesh {
    const mapped = mapping.length > 0 ? mapMesh(mesh, mapping, { time }) : mesh;
    const q = this.lastMappedQ && mapped !== mesh && areEqual(this.lastMappedQ, mapped.q) ? this.lastMappedQ : mapped.q;
    this.lastMappedQ = mapped === mesh ? null : q;
    return q === mapped.q ? mapped : { ...mapped, q };
  }

  private build(
    step: { source: Mesh; times: readonly number[]; notices: string[]; stepFault: string | null },
    setup: Setup,
    time: number,
    heights: Range,
  ): Stage {
    const { source, times, notices, stepFault } = step;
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
      this.mapped.get([labelled, JSON.stringify(mapping), dependsOnTime(labelled, mapping) && time], () =>
        this.map(labelled, mapping, time),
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
    const raised = mesh.dim > 2 ? null : liftOf(fields, setup, bounds, heights);
    const { divisions, detail, dragDivisions } = subdivisionOf(mesh, setup.detail);
    const pictures = new Pictures(mesh, divisions);
    return {
      mesh,
      fields,
      pictures,
      coarsePictures: dragDivisions < divisions ? new Pictures(mesh, dragDivisions) : null,
      detail,
      showsUnlabelled: setup.showsUnlabelled ?? false,
      bounds,
      raised,
      source,
      sections,
      times,
      notices: [...notices, ...source.notices],
      stepFault,
    };
  }
}
