import type { ReactNode } from 'react';
import { Button } from '../controls/Button';
import { Select } from '../controls/Choice';
import { FileButton } from '../controls/files';
import { chooseResolution, useMeasured } from '../state/measured';

/** Which of the open files is the instrument's resolution, or a way to add one. */
export function ResolutionChoice(): ReactNode {
  const { files, resolution } = useMeasured().measured!;
  const all = resolution ? [...files, resolution.file] : files;
  return (
    <>
      {all.length > 1 && (
        <Select<string>
          labelled
          label="Resolution file"
          options={{ none: 'None of these', ...Object.fromEntries(all.map(({ name }, n) => [n, name])) }}
          value={resolution ? String(files.length) : 'none'}
          onChange={(place) => chooseResolution(all[Number(place)], true)}
        />
      )}
      {resolution ? (
        <Button
          icon="close"
          look="quiet"
          label="Close the resolution file"
          onClick={() => chooseResolution(undefined)}
        />
      ) : (
        <FileButton label="Add a resolution file…" onFiles={([file]) => chooseResolution(file)} />
      )}
    </>
  );
}
