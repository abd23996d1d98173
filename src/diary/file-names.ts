// The names under which attached files travel in a PDF. The verifier works them out again from the
// entries, so these rules are part of the format (docs/diary-format.md) and must never change.
import type { AttachedFile } from './files.ts';

const MAX_STEM_BYTES = 150;
const RESERVED = ['diario.json', 'debriefing.json'];
/** What some file system refuses, and the invisible marks that can disguise an extension. */
// eslint-disable-next-line no-control-regex -- control characters are among them
const UNSAFE = /[\0-\x1f\x7f-\x9f<>:"/\\|?*\u200b-\u200f\u2028-\u202e\u2060-\u2069\ufeff]/g;
const WINDOWS_DEVICE = /^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)/i;

/** A name with nothing that a file system could take for a path or refuse, as a stem and an extension. */
export function safeNameParts(name: string): [stem: string, extension: string] {
  const safe = name.toWellFormed().replace(UNSAFE, '_');
  const extension = /\.[a-z0-9]{1,10}$/i.exec(safe)?.[0] ?? '';
  const whole = safe.slice(0, safe.length - extension.length).replace(/^[ .-]+/, '');
  // It never cuts a character in two.
  const { read } = new TextEncoder().encodeInto(whole, new Uint8Array(MAX_STEM_BYTES));
  const stem = whole.slice(0, read).replace(/[ .]+$/, '') || 'allegato';
  return [WINDOWS_DEVICE.test(stem) ? `_${stem}` : stem, extension];
}

export type NamedFile = AttachedFile & { safeName: string };

/** Different bytes never share a name, even where case does not count. The same name and bytes stay one file. */
export function withSafeNames(files: AttachedFile[]): NamedFile[] {
  const taken = new Map(RESERVED.map((safeName) => [safeName, { safeName, sha256: '' }]));
  return files.map((file) => {
    const [stem, extension] = safeNameParts(file.name);
    for (let copy = 1; ; copy++) {
      const safeName = copy === 1 ? stem + extension : `${stem} (${copy})${extension}`;
      const holder = taken.get(safeName.toLowerCase()) ?? { safeName, sha256: file.sha256 };
      taken.set(safeName.toLowerCase(), holder);
      if (holder.sha256 === file.sha256) return { ...file, safeName: holder.safeName };
    }
  });
}

/** One for each name. */
export const distinctNames = (files: NamedFile[]): NamedFile[] => [
  ...new Map(files.map((file) => [file.safeName, file])).values(),
];
