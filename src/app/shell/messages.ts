import { create } from 'zustand';

export interface Message {
  readonly text: string;
  /** An error or a request stays until it is dismissed or dealt with; a notice fades. */
  readonly tone: 'error' | 'request' | 'notice';
  readonly action?: { readonly title: string; run(): void };
}

const MOST_SHOWN = 3;
const NOTICE_MS = 7000;

export const useMessages = create<{ messages: readonly Message[] }>(() => ({ messages: [] }));

export function dismiss(message: Message): void {
  useMessages.setState(({ messages }) => ({ messages: messages.filter((each) => each !== message) }));
}

export function clearMessages(): void {
  useMessages.setState({ messages: [] });
}

export function showMessage(message: Message): void {
  const stays = (old: Message): boolean => old.text !== message.text && old.tone !== 'request';
  useMessages.setState(({ messages }) => ({ messages: [...messages.filter(stays), message].slice(-MOST_SHOWN) }));
  if (message.tone === 'notice') setTimeout(() => dismiss(message), NOTICE_MS);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function showError(error: unknown): void {
  showMessage({ tone: 'error', text: messageOf(error) });
}

export function showNotice(text: string): void {
  showMessage({ tone: 'notice', text });
}
