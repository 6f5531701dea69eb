import type { LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import type { Vec3 } from '../../mesh/model/mesh.ts';
import type { Job, JobResult, Summary } from '../../workers/protocol.ts';
import type { Layer, LayerSettings, Scene } from '../scene/schema.ts';
import type { Style } from './commonSchema.ts';

/** How a shape is painted. Changing it recomputes no geometry. */
export interface Look extends Style {
  /** Leave a flat surface unshaded, so that its colours are exactly the bar's. */
  readonly unlit?: boolean;
  readonly arrows?: boolean;
  /** Show through whatever is in front. */
  readonly onTop?: boolean;
  /** A guide that is no part of the mesh, and so cannot be picked. */
  readonly isGuide?: boolean;
}

/** One thing for the worker to compute, and how to paint what comes back. */
export interface Part {
  readonly job: Job;
  readonly look: Look;
}

/** Text pinned to a point. */
export interface Note {
  readonly at: Vec3;
  readonly lines: readonly string[];
  readonly remove?: () => void;
}

/** Text written along a line. */
export interface LineLabel {
  readonly at: Vec3;
  readonly along: Vec3;
  readonly text: string;
}

export interface Chart {
  readonly title: string;
  readonly xLabel: string;
  readonly length: number;
  /** Unbroken stretches of the curve, as x, y, x, y… */
  readonly runs: readonly Float64Array[];
}

/** What a layer adds to the picture beside its shapes. */
export interface Marks {
  readonly notes?: readonly Note[];
  readonly lineLabels?: readonly LineLabel[];
  readonly levelBar?: { readonly title: string; readonly rows: readonly { value: number; text: string }[] };
  readonly chart?: Chart;
  /** Lines of text for a corner of the picture. */
  readonly caption?: readonly string[];
}

export interface Creation {
  /** A draft: a kind may add the plane or field that its layer needs. */
  readonly scene: Scene;
  readonly summary: Summary;
  /** The layer that the user was working on, whose field and plane a new one should follow. */
  readonly current: Layer | undefined;
}

export interface PanelProps<Own extends Layer> {
  readonly layer: Own;
  /** Changes the layer as one undo step, or as part of a gesture's. */
  set(change: Partial<Own>, gesture?: string): void;
}

export interface LayerKind<Own extends Layer> {
  readonly title: string;
  readonly icon: LucideIcon;
  readonly Panel: ComponentType<PanelProps<Own>>;
  /** Why the mesh cannot have such a layer, if so. */
  unavailable?(summary: Summary): string | null;
  create(creation: Creation): LayerSettings;
  /** The layer's name until the user gives it one. */
  describe(layer: Own, scene: Scene, summary: Summary): string;
  parts(layer: Own, scene: Scene): Part[];
  /** From the result of the first part. */
  marks?(layer: Own, result: JobResult, summary: Summary, scene: Scene): Marks;
  /** Whether it draws inside a solid, where opaque layers would bury it. */
  isInside?(layer: Own, summary: Summary): boolean;
}
