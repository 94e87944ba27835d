import { useState, type ReactNode } from 'react';
import { Button } from './Button';
import { notify } from '../state/notices';

export function CopyButton({ label, text }: { label: string; text(): string }): ReactNode {
  const [copied, setCopied] = useState(false);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text());
      setCopied(true);
      setTimeout(() => setCopied(false), 1500);
    } catch {
      notify({
        topic: 'copy',
        text: 'The browser did not allow copying. Copy this by hand:',
        details: [text()],
      });
    }
  }

  return (
    <Button icon={copied ? 'check' : 'link'} className="copy" onClick={copy}>
      <span aria-live="polite">{copied ? 'Copied' : label}</span>
    </Button>
  );
}
