import { createRoot } from 'react-dom/client';
import { listenToKeys } from './commands/shortcuts.ts';
import { followDrags } from './engine/live.ts';
import { useLoading } from './engine/load.ts';
import { whenever } from './engine/whenever.ts';
import { start } from './persist/start.ts';
import { App } from './shell/App.tsx';
import { showError } from './shell/messages.ts';
import './styles/index.css';
import { loadDrawing } from './viewport/DrawingHost.tsx';

start().catch(showError);
const root = document.getElementById('root');
if (root) createRoot(root).render(<App />);
listenToKeys();
followDrags();
// The viewport says so if this fails.
whenever(useLoading, ({ loading }) => loading !== null)
  .then(loadDrawing)
  .catch(() => {});
