import { Download } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../controls/Button.tsx';
import { Row } from '../controls/Row.tsx';
import { reportFailure } from '../engine/live.ts';
import type { Layer } from '../scene/schema.ts';

export function SaveCsvRow({ layer }: { layer: Layer }): ReactElement {
  const save = (): Promise<void> => import('./data.ts').then(({ saveLayer }) => saveLayer(layer, 'csv'));
  return (
    <Row label="">
      <Button icon={Download} onPress={() => save().catch(reportFailure)}>
        Save CSV
      </Button>
    </Row>
  );
}
