import type { ReactElement } from 'react';
import { Button } from '../controls/Button.tsx';
import { openDialog } from '../shell/uiStore.ts';
import { RecentList, useRecent } from './RecentList.tsx';

const MOST_SHOWN = 3;

export function WelcomeRecent(): ReactElement | null {
  const { entries, forget } = useRecent();
  if (!entries?.length) return null;
  return (
    <section className="welcome-recent">
      <header>
        <h2>Continue where you left off</h2>
        {entries.length > MOST_SHOWN && (
          <Button look="quiet" onPress={() => openDialog('recent')}>
            All {entries.length} recent scenes…
          </Button>
        )}
      </header>
      <RecentList entries={entries.slice(0, MOST_SHOWN)} forget={forget} />
    </section>
  );
}
