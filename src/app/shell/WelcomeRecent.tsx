import type { ReactElement } from 'react';
import { Button } from '../controls/Button.tsx';
import { RecentList, useRecent } from '../dialogs/RecentList.tsx';
import { useStudio } from '../studio/hooks.ts';

const MOST_SHOWN = 3;

export function WelcomeRecent(): ReactElement | null {
  const studio = useStudio();
  const { entries, forget } = useRecent();
  if (!entries?.length) return null;
  return (
    <section className="welcome-recent">
      <header>
        <h2>Continue where you left off</h2>
        {entries.length > MOST_SHOWN && (
          <Button look="quiet" onPress={() => studio.ui.openDialog('recent')}>
            All {entries.length} recent scenes…
          </Button>
        )}
      </header>
      <RecentList entries={entries.slice(0, MOST_SHOWN)} forget={forget} />
    </section>
  );
}
