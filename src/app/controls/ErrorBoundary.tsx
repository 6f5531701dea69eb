import { Component, type ReactNode } from 'react';
import { messageOf } from '../../text/messageOf.ts';
import { Button } from './Button.tsx';

interface BoundaryProps {
  readonly name: string;
  /** A change of this may have removed the cause of the fault, so it makes the boundary try again. */
  readonly retryOn: { subscribe(listener: () => void): () => void };
  readonly children: ReactNode;
}

/** Keeps a fault in one area of the window from taking the others with it. */
export class ErrorBoundary extends Component<BoundaryProps, { fault: string | null }> {
  override state = { fault: null };
  private stopWatching = (): void => {};

  static getDerivedStateFromError(error: unknown): { fault: string } {
    return { fault: messageOf(error) };
  }

  override componentDidMount(): void {
    this.stopWatching = this.props.retryOn.subscribe(() => this.state.fault !== null && this.setState({ fault: null }));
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
