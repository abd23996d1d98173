import { formatDuration, formatStamp } from '../../diary/time.ts';
import type { Debrief } from '../analyse.ts';
import { isClockProblem, isSlow } from '../judge/handoffs.ts';
import { secondsBetween, spanOf } from '../judge/timeline.ts';
import { keyClashes } from './files.ts';
import { counted } from './quantities.ts';

export type Answer = {
  question: string;
  headline: string;
  details: string[];
  tone: 'ok' | 'neutral' | 'warning' | 'danger';
};

const countIfAny = (count: number, one: string, many: string): string[] =>
  count > 0 ? [counted(count, one, many)] : [];

function authenticityAnswer({ files, logs }: Debrief): Answer {
  const bad = files.filter(({ source }) => source.status !== 'intact');
  const altered = bad.filter(({ source }) => source.status === 'altered').length;
  const clashes = keyClashes(files.map(({ source }) => source)).size;
  const count = (...uses: string[]): number => files.filter(({ use }) => uses.includes(use)).length;
  return {
    question: 'Sono autentici?',
    headline: `${counted(files.length - bad.length, 'file integro', 'file integri')} su ${files.length}`,
    details: [
      ...countIfAny(altered, 'file alterato', 'file alterati'),
      ...countIfAny(bad.length - altered, 'file non verificabile', 'file non verificabili'),
      ...countIfAny(
        logs.filter((log) => log.unverified).length,
        'diario NON VERIFICATO incluso',
        'diari NON VERIFICATI inclusi',
      ),
      ...countIfAny(clashes, 'firma con chiave discordante', 'firme con chiavi discordanti'),
      ...countIfAny(
        files.filter(({ use, source }) => use === 'used' && source.key?.status === 'unknown').length,
        'chiave non nota',
        'chiavi non note',
      ),
      ...countIfAny(count('other-event'), 'file di un altro evento', 'file di altri eventi'),
      ...countIfAny(count('duplicate', 'superseded'), 'copia in più', 'copie in più'),
      ...countIfAny(files.filter(({ branch }) => branch).length, 'ramo', 'rami'),
    ],
    tone: altered > 0 ? 'danger' : bad.length + clashes > 0 ? 'warning' : 'ok',
  };
}

function courseAnswer(debrief: Debrief): Answer {
  const { timeline, phases, logs } = debrief;
  const [first, last] = spanOf(debrief)!;
  return {
    question: 'Che cosa è successo, e quando?',
    headline: `${counted(timeline.length, 'voce', 'voci')} in ${formatDuration(secondsBetween(first, last))}`,
    details: [
      `${counted(logs.length, 'diario', 'diari')}, dal ${formatStamp(first)}`,
      ...(phases.length > 0 ? [phases.map(({ list }) => list.phaseName).join(', poi ')] : []),
    ],
    tone: 'neutral',
  };
}

function waitsAnswer({ handoffs, unacknowledged }: Debrief): Answer {
  const [longest] = handoffs.filter((each) => !isClockProblem(each)).sort((a, b) => b.seconds - a.seconds);
  const [slow, clocks] = [handoffs.filter(isSlow).length, handoffs.filter(isClockProblem).length];
  return {
    question: 'Chi ha atteso chi?',
    headline: longest ? `Attesa massima: ${formatDuration(longest.seconds)}` : 'Nessuna attesa misurabile',
    details: [
      ...(longest
        ? [`Da ${longest.sent.log.label} a ${longest.received.log.label}, in ${longest.phaseName}`]
        : []),
      ...countIfAny(slow, `passaggio lento su ${handoffs.length}`, `passaggi lenti su ${handoffs.length}`),
      ...countIfAny(unacknowledged.length, 'avviso senza conferma', 'avvisi senza conferma'),
      ...countIfAny(clocks, 'problema di orologio', 'problemi di orologio'),
    ],
    tone: slow + clocks + unacknowledged.length > 0 ? 'warning' : longest ? 'ok' : 'neutral',
  };
}

function omissionsAnswer({ missed, absent, milestones }: Debrief): Answer {
  const declared = missed.filter(({ outcome }) => outcome === 'not-done').length;
  const over = milestones.filter(({ verdict }) => verdict === 'over').length;
  return {
    question: 'Che cosa è mancato?',
    headline:
      missed.length > declared
        ? counted(missed.length - declared, 'passo omesso', 'passi omessi')
        : 'Nessun passo omesso',
    details: [
      ...countIfAny(declared, 'passo non eseguito, con motivo', 'passi non eseguiti, con motivo'),
      ...countIfAny(over, 'traguardo oltre il limite', 'traguardi oltre il limite'),
      ...countIfAny(absent.length, 'postazione senza diario', 'postazioni senza diario'),
    ],
    tone: missed.length + over > 0 ? 'danger' : absent.length > 0 ? 'warning' : 'ok',
  };
}

/** The four questions of a debrief, answered in a line each. Only the first, if no diary can be used. */
export const answersOf = (debrief: Debrief): Answer[] =>
  debrief.logs.length > 0
    ? [authenticityAnswer, courseAnswer, waitsAnswer, omissionsAnswer].map((answer) => answer(debrief))
    : [authenticityAnswer(debrief)];
