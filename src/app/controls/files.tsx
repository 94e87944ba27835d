import { useRef, type ReactNode } from 'react';
import { Button } from './Button';

export function download(name: string, content: string | Uint8Array | Blob): void {
  const link = Object.assign(document.createElement('a'), {
    download: name,
    href: URL.createObjectURL(new Blob([content as BlobPart])),
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

interface Props {
  label: string;
  multiple?: boolean;
  look?: 'primary';
  onFiles(files: File[]): void;
}

export function FileButton({ label, multiple, look, onFiles }: Props): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button look={look} onClick={() => input.current!.click()}>
        {label}
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        multiple={multiple}
        aria-label={label}
        onChange={({ target }) => {
          if (target.files?.length) onFiles([...target.files]);
          // So that choosing the same file again is a change.
          target.value = '';
        }}
      />
    </>
  );
}
