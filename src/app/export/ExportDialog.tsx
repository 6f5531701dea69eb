import type { ReactElement } from 'react';
import { Button } from '../controls/Button.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import { useStudio } from '../studio/hooks.ts';
import { DataForm } from './DataForm.tsx';
import { PictureForm } from './PictureForm.tsx';
import { changeSettings, useExportSettings } from './settings.ts';
import './export.css';

const FORMATS = { Picture: ['png', 'svg'], Data: ['vtu', 'msh', 'csv'] } as const;

export default function ExportDialog(): ReactElement {
  const studio = useStudio();
  const { format } = useExportSettings();
  return (
    <Dialog title="Export" width={900}>
      <div className="export">
        <div className="export-formats">
          {Object.entries(FORMATS).map(([title, formats]) => (
            <fieldset key={title}>
              <legend>{title}</legend>
              {formats.map((each) => (
                <Button key={each} isPressed={each === format} onPress={() => changeSettings(studio, { format: each })}>
                  {each.toUpperCase()}
                </Button>
              ))}
            </fieldset>
          ))}
        </div>
        {format === 'png' || format === 'svg' ? <PictureForm /> : <DataForm format={format} />}
      </div>
    </Dialog>
  );
}
