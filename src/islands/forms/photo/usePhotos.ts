import { useEffect, useState } from 'preact/hooks';
import { readFile } from '../../../storage/files.ts';

/** `file` can be shared within a tap, since it is already read. */
export type LoadedPhoto = { file: File; picture: ImageBitmap };

async function load(sha256: string): Promise<LoadedPhoto | 'missing'> {
  const bytes = await readFile(sha256);
  if (!bytes) return 'missing';
  const file = new File([bytes], 'fotografia.jpg', { type: 'image/jpeg' });
  return createImageBitmap(file).then(
    (picture) => ({ file, picture }),
    () => 'missing',
  );
}

/** The stored JPEGs with these hashes. Each is undefined until it is read. */
export function usePhotos(hashes: string[]): (LoadedPhoto | 'missing' | undefined)[] {
  const [loaded, setLoaded] = useState(new Map<string, LoadedPhoto | 'missing'>());
  useEffect(() => {
    let isCurrent = true;
    const reading = hashes.map(async (hash) => [hash, await load(hash)] as const);
    void Promise.all(reading).then((pairs) => isCurrent && pairs.length > 0 && setLoaded(new Map(pairs)));
    return () => void (isCurrent = false);
  }, [hashes.join()]);
  return hashes.map((hash) => loaded.get(hash));
}
