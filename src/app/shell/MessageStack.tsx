import { Info, OctagonAlert, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../controls/Button.tsx';
import { cancelLoad, useLoading } from '../engine/load.ts';
import { dismiss, type Message, useMessages } from './messages.ts';

function Progress(): ReactElement | null {
  const { loading } = useLoading();
  if (!loading) return null;
  return (
    <div className="message patient">
      <div className="message-text">
        Opening {loading.name}
        <progress aria-label={`Opening ${loading.name}`} value={loading.fraction ?? undefined} />
      </div>
      <Button onPress={cancelLoad}>Cancel</Button>
    </div>
  );
}

function MessageCard({ message }: { message: Message }): ReactElement {
  const { tone, text, action } = message;
  const Icon = tone === 'error' ? OctagonAlert : Info;
  return (
    <div className={`message ${tone}`} role={tone === 'notice' ? 'status' : 'alert'}>
      <Icon size={16} aria-hidden />
      <div className="message-text">{text}</div>
      {action && (
        <Button
          onPress={() => {
            dismiss(message);
            action.run();
          }}
        >
          {action.title}
        </Button>
      )}
      <Button label="Dismiss" icon={X} onPress={() => dismiss(message)} />
    </div>
  );
}

/** Progress and messages float over the window and never block it. */
export function MessageStack(): ReactElement {
  const { messages } = useMessages();
  return (
    <section className="messages" aria-label="Messages" data-react-aria-top-layer>
      {messages.map((message) => (
        <MessageCard key={message.text} message={message} />
      ))}
      <Progress />
    </section>
  );
}
