import { type ReactElement, useEffect } from 'react';
import { Button } from '../../controls/Button.tsx';
import { leavePlaneTool, promptOf } from '../../studio/actions/planeTools.ts';
import { useStudio, useUi } from '../../studio/hooks.ts';

/** Says what to do next while a plane is being placed, and offers the way out. */
export function PlaneToolPrompt(): ReactElement | null {
  const studio = useStudio();
  const tool = useUi((ui) => ui.planeTool);
  const isOn = tool !== null;

  useEffect(() => {
    if (!isOn) return;
    const onKey = ({ key }: KeyboardEvent): void => {
      if (key === 'Escape' && !studio.ui.state.dialog) leavePlaneTool(studio);
    };
    // Captured, since a button's tooltip keeps Escape to itself.
    window.addEventListener('keydown', onKey, true);
    // The arrow keys and Enter can then pick.
    document.querySelector<HTMLElement>('.viewport .surface')?.focus();
    return () => window.removeEventListener('keydown', onKey, true);
  }, [studio, isOn]);

  if (!tool) return null;
  return (
    <div className="tool-prompt">
      <output aria-label="Next step">
        {tool.fault && <strong>{tool.fault} </strong>}
        {promptOf(tool)}
      </output>
      <Button onPress={() => leavePlaneTool(studio)}>
        Cancel <kbd>Esc</kbd>
      </Button>
    </div>
  );
}
