// Finds the diaries in a file from outside, which may be an archive or a message, and verifies each.
import { LIMITS } from '../base/limits.ts';
import { sha256Hex } from '../signature/bytes.ts';
import { plainName } from '../signature/names.ts';
import { unwrap, type Unwrapped, type Wrapping } from './containers/envelope.ts';
import { containerKind, opensAsAnotherPdf, type Allowance, type Member } from './containers/kinds.ts';
import { reasonNotToRead, verifyFile } from './file.ts';
import { hasLandmarks } from './pdf/landmarks.ts';
import { Rejection, type Problem } from './problems.ts';
import { refusal, type VerifiedFile } from './verdict.ts';

const MAX_MEMBERS = 5000;
/** A cover letter, a photograph, a PEC's receipt and its signature travel with diaries, and get no verdict. */
const NOT_DIARIES: (Problem | undefined)[] = [
  'not-pdf',
  'detached',
  'empty',
  'no-diary-inside',
  'unsupported-archive',
];
/** These may be, or hold, a diary that cannot be read. `._name` is where macOS keeps a file's attributes. */
const PROMISING_NAME = /\/(?!\._)[^/]*\.(?:pdf|7z|rar|msg)$/i;

type Search = { allowance: Allowance; depth: number; outer?: Wrapping };

const isBystander = ({ name, verification: { problem } }: VerifiedFile): boolean =>
  problem === 'unrelated' || (NOT_DIARIES.includes(problem) && !PROMISING_NAME.test(name));

/** Without `..`, with which a member could take the name of a file outside its archive. */
const innerPath = (name: string): string =>
  plainName(name)
    .split(/[/\\]/)
    .filter((part) => !/^\.{0,2}$/.test(part))
    .join('/') || 'allegato';

/** The members of an archive or a message, and whether a viewer would show a PDF that is none of them. */
async function open(
  content: Uint8Array,
  allowance: Allowance,
): Promise<[AsyncIterable<Member> | Member[], boolean]> {
  const kind = containerKind(content);
  if (kind === 'unsupported') throw new Rejection('unsupported-archive');
  if (kind === 'zip') return [(await import('./containers/zip.ts')).readZip(content, allowance), false];
  const members = await (await import('./containers/message.ts')).readMessage(content);
  if ((allowance.members -= members.length) < 0) throw new Rejection('too-many-files');
  if ((allowance.bytes -= content.length) < 0) throw new Rejection('archive-too-large');
  return [
    members,
    opensAsAnotherPdf(
      content,
      members.map(({ bytes }) => bytes),
    ),
  ];
}

async function* searchMembers(
  name: string,
  { content, wrapping }: Unwrapped,
  search: Search,
): AsyncGenerator<VerifiedFile> {
  if (search.depth === LIMITS.envelopes) throw new Rejection('too-many-archives');
  const [members, passesForPdf] = await open(content, search.allowance);
  const ambiguous = passesForPdf || (/\.pdf$/i.test(name) && hasLandmarks(content));
  const outer: Wrapping = { ...wrapping, problem: wrapping.problem ?? (ambiguous ? 'ambiguous' : undefined) };
  const paths = new Set<string>();
  for await (const { name: given, bytes, problem } of members) {
    const plain = `${name}/${innerPath(given)}`;
    // Two attachments of a message may have one name.
    let path = plain;
    for (let copy = 2; paths.has(path); copy++) path = `${plain} (${copy})`;
    paths.add(path);
    if (bytes) yield* searchFile(path, bytes, { ...search, depth: search.depth + 1, outer });
    else yield { name: path, verification: refusal(problem) };
  }
}

async function* searchFile(name: string, file: Uint8Array, search: Search): AsyncGenerator<VerifiedFile> {
  const unwrapped = await unwrap(file, search.outer);
  if (unwrapped.failure || !containerKind(unwrapped.content)) {
    return yield { name, verification: await verifyFile(file, unwrapped) };
  }
  let problem: Problem | undefined = 'no-diary-inside';
  let count = 0;
  try {
    for await (const result of searchMembers(name, unwrapped, search)) {
      if (isBystander(result)) continue;
      if (++count > LIMITS.debriefFiles) throw new Rejection('too-many-files');
      problem = undefined;
      yield result;
    }
  } catch (error) {
    problem = error instanceof Rejection ? error.problem : 'interrupted';
  }
  if (!problem) return;
  const { signatures } = unwrapped.wrapping;
  yield { name, verification: { ...refusal(problem), sha256: await sha256Hex(file), signatures } };
}

/** At least one verdict, and one for each diary inside an archive or a message. It never throws. */
export async function* verifyContents(name: string, file: Uint8Array): AsyncGenerator<VerifiedFile> {
  const problem = reasonNotToRead(file);
  if (problem) return yield { name, verification: refusal(problem) };
  yield* searchFile(name, file, {
    allowance: { bytes: LIMITS.attachmentBytes, members: MAX_MEMBERS },
    depth: 0,
  });
}
