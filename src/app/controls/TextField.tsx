import { useState, type ReactNode } from 'react';
import { messageOf } from '../../base/input-error';

interface Props {
  label: string;
  value: string;
  placeholder: string;
  className?: string;
  /** May throw, to refuse the text with a reason. */
  onCommit(text: string): void;
}

/** A labelled field whose text is taken on Enter, or on leaving it. */
export function TextField({ label, value, placeholder, className = '', onCommit }: Props): ReactNode {
  const [error, setError] = useState<string>();
  function commit(text: string): void {
    try {
      if (text !== value) onCommit(text);
      setError(undefined);
    } catch (refusal) {
      setError(messageOf(refusal));
    }
  }
  return (
    <span className={`inline-field ${className}`}>
      {label}
      <input
        key={value}
        className="field"
        aria-label={label}
        aria-invalid={Boolean(error)}
        defaultValue={value}
        placeholder={placeholder}
        onBlur={({ target }) => commit(target.value.trim())}
        onKeyDown={({ key, currentTarget }) => key === 'Enter' && commit(currentTarget.value.trim())}
      />
      {error && (
        <p className="field-error" role="alert">
          {error}
        </p>
      )}
    </span>
  );
}
