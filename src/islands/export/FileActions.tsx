import type { ComponentChildren, JSX } from 'preact';
import { canShare, download, prefersSharing, share } from '../shared/download.ts';
import { ErrorText } from '../shared/fields.tsx';
import { useAction } from '../shared/useAction.ts';

type Props = { files: File[]; onShared?: () => void; children?: ComponentChildren };

/** The ways to keep files that have just been made. Sharing comes first where downloads are unreliable. */
export function FileActions({ files, onShared, children }: Props): JSX.Element {
  const { run, error } = useAction();
  const sharing = prefersSharing(files);
  const shareButton = canShare(files) && (
    <button
      type="button"
      class={sharing ? 'button primary' : 'button'}
      onClick={run(async () => (await share(files)) && onShared?.())}
    >
      Condividi
    </button>
  );
  return (
    <>
      <div class="actions">
        {sharing && shareButton}
        {children}
        <button type="button" class="button" onClick={() => files.forEach(download)}>
          {sharing ? 'Scarica' : 'Scarica di nuovo'}
        </button>
        {!sharing && shareButton}
      </div>
      <ErrorText>{error}</ErrorText>
    </>
  );
}
