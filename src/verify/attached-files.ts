// The files attached to a diary, as the signed revision of its PDF holds them.
import { deflate, hashOfBytes, inflateExactly, type Bytes } from '../base/bytes.ts';
import { LIMITS } from '../base/limits.ts';
import { distinctNames, withSafeNames } from '../diary/file-names.ts';
import {
  attachedFiles,
  distinctFiles,
  type AttachedFile,
  type ReadFile,
  type ReadPacked,
} from '../diary/files.ts';
import type { Diary } from '../diary/types.ts';
import { embeddedFiles, type Embedded } from './pdf/embedded.ts';
import { attempt, Revision } from './pdf/revision.ts';
import { Budget, Malformed, Stream } from './pdf/syntax.ts';
import { readTextString } from './pdf/text-string.ts';
import { ASK, Rejection } from './problems.ts';

/** `name` is the file's name in the PDF. It is not `present` if the PDF itself declares that it lacks it. */
export type FileReport = { name: string; size: number; sha256: string; present: boolean };

export const fileReports = (diary: Diary): FileReport[] =>
  distinctNames(withSafeNames(attachedFiles(diary.entries))).map(({ safeName, size, sha256 }) => {
    return { name: safeName, size, sha256, present: !diary.missingFiles?.includes(sha256) };
  });

/** Viewers differ in which of a file's names and streams they take, so all must agree. */
function streamOf(pdf: Revision, { name, specification }: Embedded): Stream | undefined {
  const names = ['F', 'UF', 'Unix', 'DOS', 'Mac'].map((key) => pdf.get(specification, key));
  if (names.some((each) => each !== null && readTextString(each) !== name)) return undefined;
  const stream = pdf.get(specification, 'EF', 'F');
  const twins = [...(pdf.dict(specification, 'EF')?.values() ?? [])];
  if (!(stream instanceof Stream) || twins.some((each) => pdf.get(each) !== stream)) return undefined;
  const isPlain = [null, '/FlateDecode'].some((filter) => filter === pdf.get(stream, 'Filter'));
  return isPlain && !['DecodeParms', 'DP', 'F'].some((key) => stream.dict.has(key)) ? stream : undefined;
}

async function bytesOf(stream: Stream, { size, sha256 }: FileReport): Promise<Bytes | undefined> {
  const bytes = stream.dict.has('Filter')
    ? await inflateExactly(stream.data, size)
    : new Uint8Array(stream.data);
  return bytes?.length === size && (await hashOfBytes(bytes)) === sha256 ? bytes : undefined;
}

/** Files that a viewer would offer from elsewhere than the name tree. */
function hasStrayFiles(pdf: Revision, listed: Embedded[]): boolean {
  const known = new Set(listed.map(({ specification }) => specification));
  const annotations = pdf.pages().flatMap((page) => pdf.list(page, 'Annots'));
  return (
    pdf.list(pdf.catalog, 'AF').some((each) => !known.has(pdf.get(each))) ||
    annotations.some((each) => pdf.get(each, 'Subtype') === '/FileAttachment')
  );
}

function mismatch(fault: string, name = ''): Rejection {
  return new Rejection('files-altered', `${fault.replace('…', () => `«${name.slice(0, 200)}»`)} ${ASK}`);
}

/** The sizes come from the entries, so nothing is unpacked to learn that it is too much. */
function checkLimits(files: AttachedFile[]): void {
  if (files.length > LIMITS.attachedFiles) throw new Rejection('too-complex');
  const sizes = new Map<string, number>();
  for (const { size, sha256, name } of files) {
    if (!Number.isInteger(size) || size < 0 || (sizes.get(sha256) ?? size) !== size)
      throw mismatch("La voce dell'allegato … non ne dice la vera dimensione.", name);
    sizes.set(sha256, size);
  }
  const total = distinctFiles(files).reduce((sum, { size }) => sum + size, 0);
  if (total > LIMITS.attachmentBytes || files.some(({ size }) => size > LIMITS.fileBytes))
    throw new Rejection('attachment-too-large');
}

async function check(pdf: Revision, diary: Diary): Promise<void> {
  checkLimits(attachedFiles(diary.entries));
  const expected = new Map(fileReports(diary).flatMap((file) => (file.present ? [[file.name, file]] : [])));
  const listed = embeddedFiles(pdf);
  const checked = new Map<string, Stream>();
  for (const embedded of listed.filter(({ name }) => name !== 'diario.json')) {
    const file = expected.get(embedded.name);
    if (!file) throw mismatch('Il PDF contiene un file che il diario non prevede: ….', embedded.name);
    expected.delete(file.name);
    const stream = streamOf(pdf, embedded);
    const twin = checked.get(file.sha256);
    // Equal bytes are stored once, which also keeps the work within the limit.
    if (!stream || (twin ? twin !== stream : !(await bytesOf(stream, file))))
      throw mismatch("L'allegato … non è il file registrato nel diario.", file.name);
    checked.set(file.sha256, stream);
  }
  for (const name of expected.keys())
    throw mismatch("Nel PDF manca l'allegato …, che il diario registra.", name);
  // The pages of a long diary are costly to walk, and one with no files has none to be taken for its own.
  if (diary.entries.some(({ kind }) => kind === 'file') && hasStrayFiles(pdf, listed))
    throw mismatch('Il PDF contiene un file che il diario non prevede.');
}

/** Why the PDF does not hold exactly the files that its diary names, or undefined if it does. */
export function filesRejection(signed: Revision, diary: Diary): Promise<Rejection | undefined> {
  return check(signed, diary).then(
    () => undefined,
    (error) => {
      if (error instanceof Malformed) return new Rejection('files-altered');
      if (error instanceof Rejection) return error;
      throw error;
    },
  );
}

/** Reads files back from a verdict's `signedPdf`, one at a time, and checks each again. */
export function filesIn(signedPdf: Uint8Array, diary: Diary): { readFile: ReadFile; readPacked: ReadPacked } {
  const files = fileReports(diary);
  const streams = new Map<string, Stream | undefined>();
  if (files.length > 0) {
    attempt(() => {
      const pdf = new Revision(signedPdf, new Budget());
      for (const embedded of embeddedFiles(pdf)) streams.set(embedded.name, streamOf(pdf, embedded));
    });
  }
  const load = async (sha256: string): Promise<{ stream: Stream; bytes: Bytes } | undefined> => {
    const file = files.find((each) => each.sha256 === sha256);
    const stream = file && streams.get(file.name);
    const bytes = stream && (await bytesOf(stream, file));
    return bytes && { stream, bytes };
  };
  return {
    readFile: async (sha256) => (await load(sha256))?.bytes,
    async readPacked(sha256) {
      const found = await load(sha256);
      if (!found) return undefined;
      const { stream, bytes } = found;
      // A view would take the whole PDF along into storage.
      const deflated = stream.dict.has('Filter') ? new Uint8Array(stream.data) : await deflate(bytes);
      return { sha256, size: bytes.length, deflated };
    },
  };
}
