import type { ReactNode } from 'react';
import { Button } from '../controls/Button';
import { Select } from '../controls/Choice';
import { FileButton } from '../controls/files';
import { namesOf } from '../fit/measured-fit';
import { chooseResolution, useMeasured } from '../state/measured';

/** Which of the open files is the instrument's resolution, or a way to add one. */
export function ResolutionChoice(): ReactNode {
  const { files, resolution, earlierResolution } = useMeasured().measured!;
  const choices = [...files.map((file) => [file]), ...(resolution ? [resolution.files] : [])];
  return (
    <>
      {choices.length > 1 && (
        <Select<string>
          labelled
          label="Resolution file"
          options={{
            none: 'None of these',
            ...Object.fromEntries(choices.map((own, n) => [n, namesOf({ files: own })])),
          }}
          value={resolution ? String(files.length) : 'none'}
          onChange={(place) => chooseResolution(choices[Number(place)] ?? [], true)}
        />
      )}
      {resolution ? (
        <Button
          icon="close"
          look="quiet"
          label="Close the resolution file"
          onClick={() => chooseResolution([])}
        />
      ) : (
        <FileButton label="Add a resolution file…" multiple onFiles={chooseResolution} />
      )}
      {!resolution && earlierResolution && (
        <Button look="link" onClick={() => chooseResolution(earlierResolution)}>
          Use {namesOf({ files: earlierResolution })} again
        </Button>
      )}
    </>
  );
}
