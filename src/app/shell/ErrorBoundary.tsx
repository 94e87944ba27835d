import { Component, type ReactNode } from 'react';
import { messageOf } from '../../base/input-error';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';

/** Keeps a fault in one view from taking the controls and the address with it. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { message?: string }> {
  override state: { message?: string } = {};

  static getDerivedStateFromError(error: unknown): { message: string } {
    return { message: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.message === undefined) return this.props.children;
    return (
      <Callout tone="error">
        This view could not be shown: {this.state.message}{' '}
        <Button look="link" onClick={() => location.reload()}>
          Reload the page
        </Button>
      </Callout>
    );
  }
}
