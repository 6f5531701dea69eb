import { Download } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Layer } from '../../../../scene/schema.ts';
import { Button } from '../../../controls/Button.tsx';
import { Row } from '../../../controls/Row.tsx';
import { useStudio } from '../../../studio/hooks.ts';

export function SaveCsvRow({ layer }: { layer: Layer }): ReactElement {
  const studio = useStudio();
  const save = (): Promise<void> =>
    import('../../../export/data.ts').then(({ saveLayer }) => saveLayer(studio, layer, 'csv'));
  return (
    <Row label="">
      <Button icon={Download} onPress={() => save().catch(studio.messages.showError)}>
        Save CSV
      </Button>
    </Row>
  );
}
