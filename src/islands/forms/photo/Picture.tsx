import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Photo } from '../../../forms/photo.ts';
import { usePhotos, type LoadedPhoto } from './usePhotos.ts';

type Props = { label: string; photo: LoadedPhoto | 'missing' | undefined };

/** A canvas, because the site's policy lets no image come from a `blob:` address. Its frame has a fixed height, so nothing moves as it loads. */
export function Picture({ label, photo }: Props): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const picture = typeof photo === 'object' ? photo.picture : undefined;
  useLayoutEffect(() => {
    if (picture) canvas.current?.getContext('2d')?.drawImage(picture, 0, 0);
  }, [picture]);
  return (
    <div class="form-photo">
      {picture && (
        <canvas ref={canvas} width={picture.width} height={picture.height} role="img" aria-label={label} />
      )}
      {photo === 'missing' && <p class="notice tone-warning">La foto non è su questo dispositivo.</p>}
    </div>
  );
}

/** The photographs of a record that is only being read. */
export function Pictures({ photos }: { photos: Photo[] }): JSX.Element {
  const loaded = usePhotos(photos.map(({ sha256 }) => sha256));
  return (
    <>
      {photos.map(({ label }, index) => (
        <Picture label={label} photo={loaded[index]} />
      ))}
    </>
  );
}
