import { useEffect, useState, type ReactNode } from 'react';
import { formatDuration } from '../../base/decimal';
import { Button } from './Button';

/** Progress since it was mounted, with the time left and a way to stop. */
export function Progress({
  label,
  share,
  onCancel,
}: {
  label: string;
  share: number;
  onCancel(): void;
}): ReactNode {
  const [seconds, setSeconds] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setSeconds((before) => before + 1), 1000);
    return () => clearInterval(timer);
  }, []);
  return (
    <div className="toolbar progress">
      <span>{label}</span>
      <progress value={share} aria-label={label} />
      {seconds > 1 && share > 0 && <span>about {formatDuration((seconds * (1 - share)) / share)} left</span>}
      <Button onClick={onCancel}>Stop</Button>
    </div>
  );
}
