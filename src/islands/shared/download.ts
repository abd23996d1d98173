export function download(file: File): void {
  const url = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href: url, download: file.name }).click();
  // Some browsers read the file only after asking where to save it.
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}
