import {
  Blend,
  ChartLine,
  Crosshair,
  type LucideIcon,
  MoveUpRight,
  PaintBucket,
  Pyramid,
  Sigma,
  Spline,
  SquareSplitHorizontal,
  Stethoscope,
  Wind,
} from 'lucide-react';
import type { ComponentType } from 'react';
import type { Layer, LayerOf } from '../../../scene/schema.ts';
import { CheckPanel } from './CheckPanel.tsx';
import { IsolinesPanel } from './IsolinesPanel.tsx';
import { IsosurfacePanel } from './IsosurfacePanel.tsx';
import { MeasuresPanel } from './MeasuresPanel.tsx';
import { MeshPanel } from './MeshPanel.tsx';
import { ProbesPanel } from './ProbesPanel.tsx';
import { ProfilePanel } from './ProfilePanel.tsx';
import type { PanelProps } from './panelProps.ts';
import { ScalarPanel } from './ScalarPanel.tsx';
import { SlicePanel } from './SlicePanel.tsx';
import { StreamlinesPanel } from './StreamlinesPanel.tsx';
import { VectorsPanel } from './VectorsPanel.tsx';

interface LayerUi<Own extends Layer> {
  readonly icon: LucideIcon;
  readonly Panel: ComponentType<PanelProps<Own>>;
}

/** How each kind of layer appears in the window. What it means is its model, in src/scene/layers. */
export const LAYER_UI: { readonly [Kind in Layer['kind']]: LayerUi<LayerOf<Kind>> } = {
  mesh: { icon: Pyramid, Panel: MeshPanel },
  scalar: { icon: PaintBucket, Panel: ScalarPanel },
  slice: { icon: SquareSplitHorizontal, Panel: SlicePanel },
  isolines: { icon: Spline, Panel: IsolinesPanel },
  vectors: { icon: MoveUpRight, Panel: VectorsPanel },
  isosurface: { icon: Blend, Panel: IsosurfacePanel },
  streamlines: { icon: Wind, Panel: StreamlinesPanel },
  profile: { icon: ChartLine, Panel: ProfilePanel },
  probes: { icon: Crosshair, Panel: ProbesPanel },
  measures: { icon: Sigma, Panel: MeasuresPanel },
  check: { icon: Stethoscope, Panel: CheckPanel },
};

export function uiOf<Own extends Layer>(layer: Own): LayerUi<Own> {
  // The compiler cannot see that the entry found by a layer's kind is the one for its type.
  return LAYER_UI[layer.kind] as unknown as LayerUi<Own>;
}
