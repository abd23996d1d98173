import { counted } from '../../base/counted.ts';
import { formatDuration, formatStamp } from '../../base/time.ts';
import type { Debrief } from '../analyse.ts';
import { maybeMissed } from '../judge/conduct.ts';
import { isUncertain } from '../judge/doubts.ts';
import { isClockProblem, isSlow } from '../judge/handoffs.ts';
import { secondsBetween, spanOf } from '../judge/timeline.ts';
import type { Doubt } from '../types.ts';
import { markIfUncertain, uncertainPart } from './doubts.ts';
import { keyClashes } from './files.ts';
import { pausePart } from './timings.ts';

type Tone = 'ok' | 'neutral' | 'warning' | 'danger';

/** One claim with its own colour. `topic` names it where a question has two. */
export type Claim = { topic?: string; headline: string; details: string[]; tone: Tone };

/** `tone` is that of the least reassuring claim. */
export type Answer = { question: string; claims: Claim[]; tone: Tone };

const TONES_WORST_FIRST: Tone[] = ['danger', 'warning', 'neutral', 'ok'];

const answer = (question: string, ...claims: Claim[]): Answer => ({
  question,
  claims,
  tone: TONES_WORST_FIRST.find((tone) => claims.some((claim) => claim.tone === tone))!,
});

const countIfAny = (count: number, one: string, many: string): string[] =>
  count > 0 ? [counted(count, one, many)] : [];

/** Whether the files changed after they were signed. It says nothing of who signed them. */
function integrity({ files, logs }: Debrief): Claim {
  const bad = files.filter(({ source }) => source.status !== 'intact');
  const altered = bad.filter(({ source }) => source.status === 'altered').length;
  const count = (...uses: string[]): number => files.filter(({ use }) => uses.includes(use)).length;
  return {
    topic: 'Integrità',
    headline: `${counted(files.length - bad.length, 'file integro', 'file integri')} su ${files.length}`,
    details: [
      ...countIfAny(altered, 'file alterato', 'file alterati'),
      ...countIfAny(bad.length - altered, 'file non verificabile', 'file non verificabili'),
      ...countIfAny(
        logs.filter((log) => log.unverified).length,
        'diario NON VERIFICATO incluso',
        'diari NON VERIFICATI inclusi',
      ),
      ...countIfAny(count('other-event'), 'file di un altro evento', 'file di altri eventi'),
      ...countIfAny(count('duplicate', 'superseded'), 'copia in più', 'copie in più'),
      ...countIfAny(files.filter(({ branch }) => branch).length, 'ramo', 'rami'),
    ],
    tone: altered > 0 ? 'danger' : bad.length > 0 ? 'warning' : 'ok',
  };
}

/** Who signed the diaries in use. Anyone can make a key, so only a known one says so. */
function origin({ files, logs }: Debrief): Claim {
  const clashes = keyClashes(files.map(({ source }) => source)).size;
  const known = logs.filter(({ source, unverified }) => !unverified && source.key?.status === 'known').length;
  const allKnown = known > 0 && known === logs.length;
  return {
    topic: 'Provenienza',
    headline:
      known === 0
        ? 'Non accertata'
        : `${counted(known, 'diario', 'diari')} su ${logs.length} con chiave nota`,
    details: [
      ...(allKnown ? [] : ['Senza una chiave nota non si sa chi ha firmato']),
      ...countIfAny(clashes, 'firma con chiave discordante', 'firme con chiavi discordanti'),
    ],
    tone: allKnown && clashes === 0 ? 'ok' : 'warning',
  };
}

function course(debrief: Debrief): Claim {
  const { timeline, phases, logs } = debrief;
  const [first, last] = spanOf(debrief)!;
  const unaligned = debrief.clocks.length > 1 && debrief.clocks.some(({ doubt }) => doubt);
  return {
    headline: `${counted(timeline.length, 'voce', 'voci')} in ${formatDuration(secondsBetween(first, last))}`,
    details: [
      `${counted(logs.length, 'diario', 'diari')}, dal ${formatStamp(first)}`,
      ...(phases.length > 0 ? [phases.map(({ list }) => list.phaseName).join(', poi ')] : []),
      ...(unaligned ? ['Durata e ordine incerti: non tutti gli orologi sono allineati'] : []),
    ],
    tone: 'neutral',
  };
}

const tally = (items: { doubts: Doubt[] }[], one: string, many: string): string[] =>
  countIfAny(items.length, one, many).map((text) => text + uncertainPart(items));

function waits({ handoffs, unacknowledged }: Debrief): Claim {
  const [longest] = handoffs.filter((each) => !isClockProblem(each)).sort((a, b) => b.seconds - a.seconds);
  const [slow, backwards] = [handoffs.filter(isSlow), handoffs.filter(isClockProblem).length];
  // Any uncertain wait may in truth be the longest.
  const doubts = handoffs.flatMap((each) => each.doubts);
  const uncertain = handoffs.filter(isUncertain).length;
  return {
    headline: longest
      ? markIfUncertain(`Attesa massima: ${formatDuration(longest.seconds)}`, { doubts })
      : 'Nessuna attesa misurabile',
    details: [
      ...(longest
        ? [`Da ${longest.sent.log.label} a ${longest.received.log.label}, in ${longest.phaseName}`]
        : []),
      ...(longest?.paused ? [pausePart(longest.paused)] : []),
      ...tally(slow, `passaggio lento su ${handoffs.length}`, `passaggi lenti su ${handoffs.length}`),
      ...countIfAny(uncertain, `tempo incerto su ${handoffs.length}`, `tempi incerti su ${handoffs.length}`),
      ...tally(unacknowledged, 'avviso senza conferma', 'avvisi senza conferma'),
      ...countIfAny(backwards, 'problema di orologio', 'problemi di orologio'),
    ],
    tone: slow.length + uncertain + unacknowledged.length > 0 ? 'warning' : longest ? 'ok' : 'neutral',
  };
}

function omissions({ missed, absent, unopened, milestones, conducts }: Debrief): Claim {
  const unmarked = missed.filter(({ outcome }) => outcome === 'missed');
  const over = milestones.filter(({ verdict }) => verdict === 'over');
  const maybeOver = milestones.filter((each) => each.verdict !== 'over' && each.reached && isUncertain(each));
  const maybeDue = maybeMissed(conducts);
  const faults = [...missed, ...over];
  const unclear = [faults, maybeOver, maybeDue, absent, unopened].some(({ length }) => length > 0);
  return {
    headline: tally(unmarked, 'passo omesso', 'passi omessi')[0] ?? 'Nessun passo omesso',
    details: [
      ...countIfAny(
        missed.length - unmarked.length,
        'passo non eseguito, con motivo',
        'passi non eseguiti, con motivo',
      ),
      ...countIfAny(maybeDue.length, 'passo superato, forse omesso', 'passi superati, forse omessi'),
      ...tally(over, 'traguardo oltre il limite', 'traguardi oltre il limite'),
      ...countIfAny(maybeOver.length, 'traguardo incerto', 'traguardi incerti'),
      ...countIfAny(unopened.length, 'checklist prevista e mai aperta', 'checklist previste e mai aperte'),
      ...countIfAny(absent.length, 'postazione senza diario', 'postazioni senza diario'),
    ],
    tone: !faults.every(isUncertain) ? 'danger' : unclear ? 'warning' : 'ok',
  };
}

/** The four questions of a debrief, answered briefly. Only the first, if no diary can be used. */
export function answersOf(debrief: Debrief): Answer[] {
  if (debrief.logs.length === 0) return [answer('Sono autentici?', integrity(debrief))];
  return [
    answer('Sono autentici?', integrity(debrief), origin(debrief)),
    answer('Che cosa è successo, e quando?', course(debrief)),
    answer('Chi ha atteso chi?', waits(debrief)),
    answer('Che cosa è mancato?', omissions(debrief)),
  ];
}

/** A claim's headline, after its topic if it has one. */
export const claimText = ({ topic, headline }: Claim): string => (topic ? `${topic}: ${headline}` : headline);
