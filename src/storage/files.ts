// Attaching a file to an open diary, and reading it back.
import type { Bytes } from '../base/bytes.ts';
import { stampAt } from '../base/time.ts';
import { fileRoomProblem, fileSizeProblem } from '../diary/file-room.ts';
import {
  attachedFiles,
  fileEntry,
  packFile,
  type AttachedFile,
  type ReadFile,
  type ReadPacked,
} from '../diary/files.ts';
import { draftOf } from '../diary/recorder.ts';
import { checkDraft, Refusal } from '../diary/rules.ts';
import { inFilesTurn, keepFile, loadFile } from './file-bytes.ts';
import { storedSizes } from './file-database.ts';
import type { Session } from './session.ts';

type NewFile = { name: string; bytes: Bytes; personal: boolean; form?: string; record?: string };

export const readFile: ReadFile = async (sha256) => (await loadFile(sha256))?.bytes;

export const readPacked: ReadPacked = async (sha256) => (await loadFile(sha256))?.packed;

function refuseIf(problem: string | undefined): void {
  if (problem) throw new Refusal(problem);
}

/**
 * Commits the bytes, then records their entry. Rejects with a Refusal, in words, and then records nothing.
 * Attaching the very same again adds no entry, and brings back bytes that the device had lost.
 */
export function attachFile(session: Session, { bytes, ...given }: NewFile): Promise<AttachedFile> {
  // As the chain will store it.
  const name = given.name.toWellFormed().normalize();
  const refuseUnsaved = ({ message }: Error): never => {
    throw new Refusal(`«${name}» non è stato allegato. ${message}`);
  };
  return inFilesTurn(async () => {
    refuseIf(fileSizeProblem(name, bytes.length));
    const { sha256, deflated } = await packFile(bytes);
    const file = { ...given, name, size: bytes.length, sha256 };
    const recorded = (): AttachedFile | undefined =>
      attachedFiles(session.state.entries).find((each) =>
        (['sha256', 'name', 'personal', 'form', 'record'] as const).every((key) => each[key] === file[key]),
      );
    const { state } = session;
    if (!recorded()) {
      checkDraft(state, draftOf(fileEntry(file), state.operator, stampAt(Date.now())));
      const sizes = (await storedSizes().catch(refuseUnsaved)).set(sha256, deflated.length);
      refuseIf(fileRoomProblem(state.entries, file, sizes));
    }
    await keepFile({ sha256, size: file.size, deflated }).catch(refuseUnsaved);
    if (!recorded()) await session.record(fileEntry(file));
    return recorded()!;
  });
}
