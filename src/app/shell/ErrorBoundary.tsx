import { Component, type ReactNode } from 'react';
import { Button } from '../controls/Button.tsx';
import { useSceneStore } from '../scene/store.ts';
import { messageOf } from './messages.ts';

/** Keeps a fault in one part of the window from taking the others with it. It tries again when the scene changes. */
export class ErrorBoundary extends Component<{ name: string; children: ReactNode }, { fault: string | null }> {
  override state = { fault: null };
  private stopWatching = (): void => {};

  static getDerivedStateFromError(error: unknown): { fault: string } {
    return { fault: messageOf(error) };
  }

  override componentDidMount(): void {
    this.stopWatching = useSceneStore.subscribe(() => this.state.fault !== null && this.setState({ fault: null }));
  }

  override componentWillUnmount(): void {
    this.stopWatching();
  }

  override render(): ReactNode {
    if (this.state.fault === null) return this.props.children;
    return (
      <div className="broken" role="alert">
        The {this.props.name} could not be shown: {this.state.fault}
        <Button onPress={() => this.setState({ fault: null })}>Try again</Button>
      </div>
    );
  }
}
