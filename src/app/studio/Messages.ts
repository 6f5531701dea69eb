import { messageOf } from '../../text/messageOf.ts';
import { WorkerGone } from '../../workers/port.ts';
import { Observable } from './Observable.ts';

export interface Message {
  readonly text: string;
  /** An error or a request stays until it is dismissed or dealt with; a notice fades. */
  readonly tone: 'error' | 'request' | 'notice';
  readonly action?: { readonly title: string; run(): void };
}

const MOST_SHOWN = 3;

const NOTICE_MS = 7000;

/** The messages that float over the window. */
export class Messages extends Observable<{ readonly shown: readonly Message[] }> {
  constructor() {
    super({ shown: [] });
  }

  show(message: Message): void {
    const stays = (old: Message): boolean => old.text !== message.text && old.tone !== 'request';
    this.set({ shown: [...this.state.shown.filter(stays), message].slice(-MOST_SHOWN) });
    if (message.tone === 'notice') setTimeout(() => this.dismiss(message), NOTICE_MS);
  }

  showNotice(text: string): void {
    this.show({ tone: 'notice', text });
  }

  /** A call that ends because its worker was stopped is no failure: the user has opened another mesh. */
  readonly showError = (error: unknown): void => {
    if (!(error instanceof WorkerGone)) this.show({ tone: 'error', text: messageOf(error) });
  };

  /** Runs what the user chose, and shows any failure. */
  readonly attempt = (run: () => unknown): void => {
    (async () => run())().catch(this.showError);
  };

  dismiss(message: Message): void {
    this.set({ shown: this.state.shown.filter((each) => each !== message) });
  }

  clear(): void {
    this.set({ shown: [] });
  }
}
