import type { ReactNode } from 'react';
import { Button } from '../controls/Button';
import { dismissNotice, useNotices } from '../state/notices';

export function Notices(): ReactNode {
  const notices = useNotices((state) => state.notices);
  return (
    <div className="notices" aria-live="polite">
      {notices.map(({ topic, text, details, action }) => (
        <div key={topic} className="notice" role="alert">
          <div>
            <p>{text}</p>
            {details && (
              <ul>
                {details.map((detail, n) => (
                  <li key={n}>{detail}</li>
                ))}
              </ul>
            )}
            {action && <Button onClick={action.run}>{action.label}</Button>}
          </div>
          <Button icon="close" look="quiet" label="Dismiss" onClick={() => dismissNotice(topic)} />
        </div>
      ))}
    </div>
  );
}
