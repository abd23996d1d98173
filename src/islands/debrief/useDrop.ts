import { useLayoutEffect, useState } from 'preact/hooks';

/** Takes files dropped anywhere on the page, which a browser would otherwise open in its place. True while they hover. */
export function useDrop(onFiles: (files: File[]) => void): boolean {
  const [hovering, setHovering] = useState(false);
  useLayoutEffect(() => {
    const handle = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setHovering(event.type === 'dragover' || (event.type === 'dragleave' && !!event.relatedTarget));
      if (event.type === 'drop' && event.dataTransfer.files.length > 0)
        onFiles([...event.dataTransfer.files]);
    };
    const listening = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      addEventListener(type, handle, { signal: listening.signal });
    return () => listening.abort();
  }, []);
  return hovering;
}
