import { useId, useState, type ReactNode } from 'react';
import { roundTo } from '../../base/decimal';
import { messageOf } from '../../base/input-error';
import { evaluateExpression } from '../../settings/expression';

interface Props {
  label: string;
  value: number | undefined;
  /** May throw, to refuse the number with a reason. */
  onCommit(value: number): void;
  /** For a field that may be left empty, and what that stands for. */
  onClear?(): void;
  placeholder?: string;
}

function spell(value: number | undefined): string {
  if (value === undefined) return '';
  // A field shows six digits, and would cut 4000000 to look like 400000.
  if (Math.abs(value) >= 1e6 && roundTo(value, 3) === value) return value.toExponential().replace('+', '');
  return String(Number.isInteger(value) ? value : roundTo(value, 5));
}

/** Takes a number or an expression. What cannot be used stays in the field, with the reason beside it. */
export function NumberField({ label, value, onCommit, onClear, placeholder }: Props): ReactNode {
  const [draft, setDraft] = useState<{ text: string; over: number | undefined; error?: string }>();
  const errorId = useId();
  const active = draft?.over === value ? draft : undefined;

  async function commit(): Promise<void> {
    if (!active) return;
    try {
      if (onClear && !active.text.trim()) onClear();
      else onCommit(await evaluateExpression(active.text));
      setDraft(undefined);
    } catch (error) {
      setDraft({ ...active, error: messageOf(error) });
    }
  }

  return (
    <>
      <input
        className="field"
        aria-label={label}
        aria-invalid={Boolean(active?.error)}
        aria-describedby={active?.error && errorId}
        placeholder={placeholder}
        autoComplete="off"
        spellCheck={false}
        value={active?.text ?? spell(value)}
        onChange={(event) => setDraft({ text: event.target.value, over: value })}
        onBlur={commit}
        onKeyDown={(event) => {
          if (event.key === 'Escape') setDraft(undefined);
          if (event.key !== 'Enter') return;
          // The change may open a dialog, and this same press must not answer it.
          event.preventDefault();
          void commit();
        }}
      />
      {active?.error && (
        <p id={errorId} className="field-error" role="alert">
          {active.error}
        </p>
      )}
    </>
  );
}
