import { hashOfBytes, type Bytes } from '../../../base/bytes.ts';
import { fileEntry } from '../../../diary/files.ts';
import { randomId } from '../../../diary/chain.ts';
import { headerFor, moveTo, snapshotOf } from '../../../diary/opening.ts';
import { Recorder } from '../../../diary/recorder.ts';
import type { Diary, Header, Stamp } from '../../../diary/types.ts';
import { readTrackFile } from '../../../geo/tracks/read.ts';
import type { Form, PlanData } from '../../../plan/types.ts';
import { registerEntry, type Command } from '../command.ts';
import { registerOf, type Register } from '../fold.ts';
import { digestOf, placeForTrack, recordTrack } from '../map/tracks.ts';
import { saveRescuer, saveTeam } from '../teams.ts';

/** A diary, and the bytes of its attached files by SHA-256. */
export type MadeUpSearch = { diary: Diary; files: Map<string, Bytes> };

/** Writes a TAS2's diary through the same commands and rules as an operator's. */
export class SearchRecorder {
  /** Minutes since the start. Each entry takes a few seconds more. */
  minute = 0;
  readonly #recorder: Recorder;
  readonly #form: Form;
  readonly #start: Stamp;
  readonly #files: MadeUpSearch['files'] = new Map();

  constructor(plan: PlanData, event: Header['event'], start: Stamp) {
    this.#start = start;
    this.#form = plan.forms.find(({ tool }) => tool === 'search-register')!;
    this.#recorder = new Recorder(
      headerFor(plan, 'tas2', { id: randomId(), mode: 'esercitazione', event }),
      'Operatore TAS2',
      start,
    );
    this.#recorder.add(moveTo(snapshotOf(plan, 'tas2', 'ricerca', null)!), start);
  }

  get register(): Register {
    return registerOf(this.#recorder.state, this.#form.id);
  }

  get result(): MadeUpSearch {
    return { diary: this.#recorder.diary, files: this.#files };
  }

  stampAt(minute: number): Stamp {
    return { ...this.#start, at: this.#start.at + Math.round(minute * 60) * 1000 };
  }

  /** Gives the id of the record. */
  run(command: Command): string {
    const now = this.stampAt((this.minute += 0.1));
    const input = registerEntry(this.#recorder.state, this.#form, command, now);
    this.#recorder.add(input, now);
    return input.kind === 'form' ? input.record : '';
  }

  /** Rescuers go by numbers: no name is made up. */
  rescuers(count: number, ente: string): string[] {
    return Array.from({ length: count }, () =>
      this.run(saveRescuer({ nome: `Soccorritore ${this.register.last.rescuer + 1}`, ente })),
    );
  }

  team(sigla: string, members: string[], sector?: string): string {
    return this.run(saveTeam({ typed: { sigla }, members, leader: members[0]!, sector }));
  }

  async attach(sortie: string, bytes: Bytes, gps: string): Promise<void> {
    const sha256 = await hashOfBytes(bytes);
    const digest = digestOf(await readTrackFile(bytes), sha256);
    const { fileName, isPersonal } = placeForTrack(this.register, sortie, digest, gps);
    const file = {
      name: fileName,
      size: bytes.length,
      sha256,
      personal: isPersonal,
      form: this.#form.id,
      record: sortie,
    };
    this.#recorder.add(fileEntry(file), this.stampAt(this.minute));
    this.#files.set(sha256, bytes);
    this.run(recordTrack(sortie, digest, gps));
  }
}
