// Which files count: one copy of each diary of one event, and every branch of it.
import { sharedLength, withoutPersonalData } from '../../diary/chain.ts';
import { fold } from '../../diary/state.ts';
import type { Diary, Entry, Header } from '../../diary/types.ts';
import type { Choices, Log, Source } from '../types.ts';
import { mayBeOfAnotherEvent, overruledEntries, postOf } from './branches.ts';
import { eventsOf, headerOf, isSimulation, type DebriefEvent } from './events.ts';

export type Use =
  'used' | 'duplicate' | 'superseded' | 'other-event' | 'excluded' | 'unverified' | 'no-diary';

export type FileUse = {
  source: Source;
  use: Use;
  /** The file that stands in for a duplicate or an earlier export. */
  keptAs?: Source;
  /** Another branch of the same diary, and how many entries the two share. */
  branch?: { of: Source; shared: number };
  /** Why it is here although it does not carry the event's id. */
  joined?: 'by-time' | 'by-hand';
  /** It cannot be included, even by hand: it or the event under review is a simulation. */
  keptApart?: true;
};

export type Selection = { events: DebriefEvent[]; event?: DebriefEvent; files: FileUse[]; logs: Log[] };

const isTrusted = (source: Source): boolean => source.status === 'intact';

/** Copies of one export share a key, so leaving one out does not let its twin in. */
export const choiceKey = (source: Source): string =>
  isTrusted(source) && source.diary ? source.diary.head : source.sha256;

const entriesOf = ({ source }: FileUse): Entry[] => source.diary!.entries;
const idOf = ({ source }: FileUse): string => headerOf(source.diary)!.id;

function firstUse(source: Source, event: DebriefEvent | undefined, choices: Choices): FileUse {
  const header = headerOf(source.diary);
  if (!header) return { source, use: 'no-diary' };
  const chosen = choices.included?.[choiceKey(source)];
  if (!isTrusted(source)) return { source, use: chosen ? 'used' : 'unverified' };
  if (!event?.diaries.has(header.id))
    return chosen ? { source, use: 'used', joined: 'by-hand' } : { source, use: 'other-event' };
  if (chosen === false) return { source, use: 'excluded' };
  return {
    source,
    use: 'used',
    joined: !header.event.shared && event.diaries.size > 1 ? 'by-time' : undefined,
  };
}

/** Leaves out whatever would share a timeline with a simulation, whatever was chosen by hand. */
function keepSimulationsApart(files: FileUse[], event: DebriefEvent | undefined): void {
  const reviewed: Header | undefined =
    event?.header ?? headerOf(files.find(({ use }) => use === 'used')?.source.diary);
  for (const file of files) {
    const header = headerOf(file.source.diary);
    if (!header || !reviewed || ![header, reviewed].some(isSimulation)) continue;
    if (header.id === reviewed.id && header.mode === reviewed.mode) continue;
    file.keptApart = true;
    file.joined = undefined;
    file.use = isTrusted(file.source) ? 'other-event' : 'unverified';
  }
}

/** Marks the copies that a longer one contains. Returns the rest, each with the entries already brought. */
function keepLongest(files: FileUse[]): Map<FileUse, number> {
  const kept = new Map<FileUse, number>();
  for (const file of files.toSorted((a, b) => entriesOf(b).length - entriesOf(a).length)) {
    const [nearest] = [...kept.keys()]
      .filter((other) => idOf(other) === idOf(file))
      .map((other) => ({ other, shared: sharedLength(entriesOf(file), entriesOf(other)) }))
      .sort((a, b) => b.shared - a.shared);
    if (nearest?.shared === entriesOf(file).length) {
      file.use = nearest.shared === entriesOf(nearest.other).length ? 'duplicate' : 'superseded';
      file.keptAs = nearest.other.source;
      continue;
    }
    kept.set(file, nearest?.shared ?? 0);
    if (!nearest) continue;
    file.branch = { of: nearest.other.source, shared: nearest.shared };
    nearest.other.branch ??= { of: file.source, shared: nearest.shared };
  }
  return kept;
}

/** The longest copy may be the one without personal data. The chain proves that a shorter one's are the same. */
function withPersonalData(diary: Diary, copies: Diary[]): Entry[] {
  const holdsData = (entry: Entry): boolean =>
    Object.values(entry.personal ?? {}).every(({ value }) => value !== undefined);
  return diary.entries.map((entry, index) =>
    holdsData(entry)
      ? entry
      : (copies
          .map(({ entries }) => entries[index])
          .find((copy) => copy?.hash === entry.hash && holdsData(copy)) ?? entry),
  );
}

function logOf({ source }: FileUse, shared: number, copies: Diary[], personal: boolean | undefined): Log {
  const diary = source.diary!;
  const state = fold(personal ? withPersonalData(diary, copies) : withoutPersonalData(diary).entries);
  const { role, plan } = state.header;
  const label = plan.roles.find(({ id }) => id === role.id)?.name ?? role.name;
  const [unverified, mistaken] = [!isTrusted(source), !!state.closed?.mistaken];
  return {
    source,
    state,
    role: role.id,
    label,
    shared,
    unverified,
    mistaken,
    overruled: new Set(),
    maybeOtherEvent: false,
  };
}

function labelApart(logs: Log[]): void {
  const labels = logs.map((log) => {
    if (log.unverified) return `${log.label} (NON VERIFICATO)`;
    if (log.mistaken) return `${log.label} (ruolo sbagliato)`;
    const branches = logs.filter((each) => !each.unverified && postOf(each) === postOf(log));
    return branches.length > 1 ? `${log.label}, ramo ${branches.indexOf(log) + 1}` : log.label;
  });
  for (const [index, log] of logs.entries()) {
    const twins = labels.flatMap((label, at) => (label === labels[index] ? [at] : []));
    log.label = twins.length > 1 ? `${labels[index]} (${twins.indexOf(index) + 1})` : labels[index]!;
  }
}

export function select(sources: Source[], choices: Choices): Selection {
  const verified = sources.flatMap((source) => (isTrusted(source) && source.diary ? [source.diary] : []));
  const events = eventsOf(verified);
  const event = events.find(({ diaries }) => diaries.has(choices.event ?? '')) ?? events[0];
  const files = sources.map((source) => firstUse(source, event, choices));
  keepSimulationsApart(files, event);
  const used = files.filter(({ use }) => use === 'used');
  const kept = keepLongest(used.filter(({ source }) => isTrusted(source)));
  // The hashes of an altered diary prove nothing, so it replaces no other and shares no entry.
  for (const file of used.filter(({ source }) => !isTrusted(source))) {
    file.keptAs = [...kept.keys()].find(({ source }) => source.sha256 === file.source.sha256)?.source;
    if (file.keptAs) file.use = 'duplicate';
    else kept.set(file, 0);
  }
  const rank = ({ state, role }: Log): number => state.header.plan.roles.findIndex(({ id }) => id === role);
  const logs = [...kept]
    .map(([file, shared]) => logOf(file, shared, verified, choices.personal))
    .sort(
      (a, b) =>
        Number(a.unverified) - Number(b.unverified) ||
        rank(a) - rank(b) ||
        a.state.entries[0]!.at - b.state.entries[0]!.at,
    );
  labelApart(logs);
  for (const log of logs) {
    log.overruled = overruledEntries(log, logs);
    log.maybeOtherEvent = mayBeOfAnotherEvent(log, logs);
  }
  return { events, event, files, logs };
}
