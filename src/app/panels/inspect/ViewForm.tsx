import type { ReactElement } from 'react';
import { Button } from '../../controls/Button.tsx';
import { CheckRow } from '../../controls/Choice.tsx';
import { NumberRow, SliderRow, VectorRow } from '../../controls/NumberInput.tsx';
import { Row } from '../../controls/Row.tsx';
import { useFigure } from '../../figure/live.ts';
import { fitView, lookAt, zoom } from '../../scene/cameraActions.ts';
import { edit, moveCamera, useScene } from '../../scene/store.ts';

export function ViewForm(): ReactElement {
  const camera = useScene((scene) => scene.camera);
  const hasAxes = useScene((scene) => scene.axes);
  const { view, bounds } = useFigure();
  return (
    <div className="form">
      <SliderRow
        label="Azimuth"
        value={camera.azimuth}
        min={-180}
        max={180}
        span={1000}
        isOpenEnded
        onChange={(azimuth) => moveCamera({ azimuth })}
      />
      <SliderRow
        label="Elevation"
        value={camera.elevation}
        min={-90}
        max={90}
        span={1000}
        onChange={(elevation) => moveCamera({ elevation })}
      />
      <VectorRow label="Centre" value={view.target} span={2 * bounds.radius} onChange={(target) => lookAt(target)} />
      <NumberRow
        label="Width"
        hint="What the picture's shorter side spans"
        value={2 * view.size}
        min={1e-300}
        onChange={(width) => zoom((2 * view.size) / width)}
      />
      <CheckRow
        label="Orthographic"
        value={camera.orthographic}
        onChange={(orthographic) => moveCamera({ orthographic })}
      />
      <CheckRow
        label="Labelled axes"
        value={hasAxes}
        onChange={(axes) => edit((scene) => Object.assign(scene, { axes }))}
      />
      <Row label="">
        <Button onPress={fitView}>Fit to the window</Button>
      </Row>
    </div>
  );
}
