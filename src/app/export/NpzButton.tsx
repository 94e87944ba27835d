import { useContext, type ReactNode } from 'react';
import { Button } from '../controls/Button';
import { startTask } from '../browser/task';
import { OriginContext, provenanceFor } from './origin';
import { save } from './save';

/** Saves a whole result as NumPy arrays. */
export function NpzButton({
  name,
  contents,
}: {
  name: string;
  contents(): object | Promise<object>;
}): ReactNode {
  const origin = useContext(OriginContext);
  const make = async (): Promise<Uint8Array> => {
    const tree = { ...(await contents()), about: provenanceFor(origin) };
    return startTask((worker) => worker.npz(tree)).result;
  };
  return (
    <Button icon="download" onClick={() => save(`gelscope-${name}.npz`, make)}>
      NumPy .npz
    </Button>
  );
}
