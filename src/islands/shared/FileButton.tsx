import type { JSX } from 'preact';

type Props = {
  label: string;
  onFiles: (files: File[]) => void;
  multiple?: boolean;
  primary?: boolean;
  /** For pictures only: a phone then offers its gallery, and an iPhone turns HEIC into JPEG. */
  accept?: 'image/*';
  /** Opens the camera. */
  capture?: boolean;
};

/** Takes any file: offices rename them, so readers go by content. */
export function FileButton({ label, onFiles, multiple, primary, accept, capture }: Props): JSX.Element {
  return (
    <label class={primary ? 'button primary' : 'button'}>
      {label}
      <input
        type="file"
        class="visually-hidden"
        multiple={multiple}
        accept={accept}
        capture={capture ? 'environment' : undefined}
        onChange={({ currentTarget }) => {
          const files = [...(currentTarget.files ?? [])];
          // Choosing the same file again must count as a change.
          currentTarget.value = '';
          if (files.length > 0) onFiles(files);
        }}
      />
    </label>
  );
}
