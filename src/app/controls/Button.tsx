import type { ButtonHTMLAttributes, ReactNode } from 'react';
import { Icon, type IconName } from './Icon';

interface Props extends ButtonHTMLAttributes<HTMLButtonElement> {
  icon?: IconName;
  /** The name of a button that shows only its icon. */
  label?: string;
  look?: 'primary' | 'quiet' | 'link';
}

export function Button({ icon, label, look, children, className = '', ...rest }: Props): ReactNode {
  return (
    <button
      type="button"
      className={`button ${look ?? ''} ${className}`}
      aria-label={label}
      title={label}
      {...rest}
    >
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}
