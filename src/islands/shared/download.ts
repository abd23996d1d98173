export function download(file: File): void {
  const url = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href: url, download: file.name }).click();
  // Some browsers read the file only after asking where to save it.
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

export const canShare = (files: File[]): boolean => !!navigator.canShare?.({ files });

/** Downloads are unreliable in a web app installed on iOS, which is the only place where `standalone` is true. */
export const prefersSharing = (files: File[]): boolean =>
  'standalone' in navigator && !!navigator.standalone && canShare(files);

/** Says whether the files were handed over: false if the operator thought better of it. It needs a fresh tap. */
export async function share(files: File[]): Promise<boolean> {
  try {
    await navigator.share({ files });
    return true;
  } catch (error) {
    if ((error as Error).name === 'AbortError') return false;
    throw new Error('La condivisione non è riuscita. Riprova, oppure scarica il file.', { cause: error });
  }
}

/** Downloads files that took time to make, unless they are better shared, which must wait for a tap of its own. */
export function downloadUnlessSharing(files: File[]): void {
  if (!prefersSharing(files)) files.forEach(download);
}

/** Shares or downloads, whichever suits the device, a file that was made within the present tap. */
export function saveFile(file: File): void {
  if (prefersSharing([file])) share([file]).catch(() => download(file));
  else download(file);
}
