import type { ReactNode } from 'react';
import { Button } from '../controls/Button';
import { Dialog } from '../controls/Dialog';
import { useQuestion } from '../state/confirm';

export function Confirmation(): ReactNode {
  const question = useQuestion((state) => state.open);
  if (!question) return null;
  const { title, text, yes, no, answer } = question;
  return (
    <Dialog narrow title={title} onClose={() => answer(false)}>
      <p>{text}</p>
      <div className="tools">
        <Button look="primary" onClick={() => answer(false)}>
          {no}
        </Button>
        <Button onClick={() => answer(true)}>{yes}</Button>
      </div>
    </Dialog>
  );
}
