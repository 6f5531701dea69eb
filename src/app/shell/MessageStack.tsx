import { Info, OctagonAlert, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { Button } from '../controls/Button.tsx';
import { useStudio } from '../studio/hooks.ts';
import type { Message } from '../studio/Messages.ts';

function LoadingCard(): ReactElement | null {
  const studio = useStudio();
  const { loading } = useStore(studio.loader.store);
  if (!loading) return null;
  return (
    <div className="message patient">
      <div className="message-text">
        Opening {loading.name}
        <progress aria-label={`Opening ${loading.name}`} value={loading.fraction ?? undefined} />
      </div>
      <Button onPress={() => studio.loader.cancel()}>Cancel</Button>
    </div>
  );
}

function MessageCard({ message }: { message: Message }): ReactElement {
  const studio = useStudio();
  const { tone, text, action } = message;
  const Icon = tone === 'error' ? OctagonAlert : Info;
  return (
    <div className={`message ${tone}`} role={tone === 'notice' ? 'status' : 'alert'}>
      <Icon size={16} aria-hidden />
      <div className="message-text">{text}</div>
      {action && (
        <Button
          onPress={() => {
            studio.messages.dismiss(message);
            action.run();
          }}
        >
          {action.title}
        </Button>
      )}
      <Button label="Dismiss" icon={X} onPress={() => studio.messages.dismiss(message)} />
    </div>
  );
}

/** LoadingCard and messages float over the window and never block it. */
export function MessageStack(): ReactElement {
  const { shown } = useStore(useStudio().messages.store);
  return (
    <section className="messages" aria-label="Messages" data-react-aria-top-layer>
      {shown.map((message) => (
        <MessageCard key={message.text} message={message} />
      ))}
      <LoadingCard />
    </section>
  );
}
