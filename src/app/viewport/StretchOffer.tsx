import { X } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { mainView } from '../../scene/lookup.ts';
import { suggestedStretch } from '../../scene/stretch.ts';
import { formatNumber } from '../../text/numbers.ts';
import { Button } from '../controls/Button.tsx';
import { stretchView } from '../studio/actions/stretch.ts';
import { useScene, useStudio, useSummary, useUi } from '../studio/hooks.ts';

/** Offers to stretch a mesh that is too thin to see, until the user has taken or refused the offer. */
export function StretchOffer(): ReactElement | null {
  const studio = useStudio();
  const suggestion = suggestedStretch(useSummary());
  const isStretched = useScene((scene) => mainView(scene).stretch.some((factor) => factor !== 1));
  const sceneNumber = useUi((ui) => ui.sceneNumber);
  const [refusedFor, setRefusedFor] = useState<number | null>(null);
  if (!suggestion || isStretched || refusedFor === sceneNumber) return null;
  return (
    <p className="note stretch-offer">
      This mesh is {formatNumber(suggestion.ratio, 2)} times longer than it is thick.
      <Button hint="Only the drawing changes" onPress={() => stretchView(studio, suggestion.stretch)}>
        Stretch the drawing
      </Button>
      <Button label="Keep the true proportions" icon={X} onPress={() => setRefusedFor(sceneNumber)} />
    </p>
  );
}
