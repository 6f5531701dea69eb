import type { ReactElement } from 'react';
import { isCutAway } from '../../../../scene/edits/cuts.ts';
import type { ScenePlane } from '../../../../scene/schema.ts';
import { Button } from '../../../controls/Button.tsx';
import { Row } from '../../../controls/Row.tsx';
import { setCutAway } from '../../../studio/actions/planes.ts';
import {
  leavePlaneTool,
  PLANE_TOOL_KINDS,
  PLANE_TOOL_TITLES,
  startPlaneTool,
  suitsMesh,
} from '../../../studio/actions/planeTools.ts';
import { useScene, useStudio, useSummary, useUi } from '../../../studio/hooks.ts';
import type { PlaneTool } from '../../../studio/Ui.ts';

const TOOL_FACES: Record<PlaneTool['kind'], string> = { stroke: 'Stroke', face: 'Face', points: 'Points' };

export function PlaneToolRow({ plane }: { plane: ScenePlane }): ReactElement {
  const studio = useStudio();
  const summary = useSummary();
  const inUse = useUi(({ planeTool }) => (planeTool?.plane === plane.id ? planeTool.kind : null));
  return (
    <Row label="Place by">
      {PLANE_TOOL_KINDS.filter((kind) => suitsMesh(kind, summary)).map((kind) => (
        <Button
          key={kind}
          label={PLANE_TOOL_TITLES[kind]}
          isPressed={kind === inUse}
          onPress={() => (kind === inUse ? leavePlaneTool(studio) : startPlaneTool(studio, kind, plane))}
        >
          {TOOL_FACES[kind]}
        </Button>
      ))}
    </Row>
  );
}

export function CutAwayRow({ plane }: { plane: ScenePlane }): ReactElement {
  const studio = useStudio();
  const isCut = useScene((scene) => isCutAway(scene, plane.id));
  return (
    <Row label="Show as">
      <Button label="Show as a slice" isPressed={!isCut} onPress={() => setCutAway(studio, plane, false)}>
        Slice
      </Button>
      <Button label="Show as a cut-away" isPressed={isCut} onPress={() => setCutAway(studio, plane, true)}>
        Cut-away
      </Button>
    </Row>
  );
}
