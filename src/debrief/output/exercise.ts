// A directed exercise in the command's text, the JSON and the CSV.
import { formatIso } from '../../base/time.ts';
import { textOf } from '../../diary/state.ts';
import { clockAt, pausedSeconds } from '../../drill/directing/run.ts';
import { parseRef } from '../../plan/refs.ts';
import type { DirectedExercise, JudgedInject } from '../exercise/judge.ts';
import type { Delay, Response } from '../exercise/responses.ts';
import {
  EXERCISE_CAVEAT,
  injectAccount,
  objectiveSummary,
  objectiveTitle,
  observationCells,
  pauseText,
} from '../exercise/wording.ts';
import { postOf } from '../files/branches.ts';
import type { Row } from '../types.ts';
import { doubtReasons } from '../wording/doubts.ts';
import { whenFields, type Line } from './csv-line.ts';
import { doubtsJson, flag, type Fields } from './json-fields.ts';

function injectLines(judged: JudgedInject): string[] {
  const { title, text, verdict, facts, lines } = injectAccount(judged);
  return [
    `- ${title}: ${verdict}`,
    `    «${text}»`,
    `    ${facts.join(' ')}`,
    ...lines.map(({ post, expected, real, notes, delay, flagged }) =>
      [
        `  ${flagged ? '!' : ' '} ${post}`,
        `Attesa: ${expected}`,
        `Reale: ${real}`,
        ...(delay ? [`Ritardo: ${delay}`] : []),
        ...notes,
      ].join(' | '),
    ),
  ];
}

export const exerciseText = ({ objectives }: DirectedExercise): string[] => [
  '',
  'OBIETTIVO PER OBIETTIVO',
  EXERCISE_CAVEAT,
  ...objectives.flatMap((result, index) => [
    '',
    objectiveTitle(result, index),
    ...objectiveSummary(result),
    ...result.injects.flatMap(injectLines),
    ...result.observations.map((row) => `- Osservazione: ${observationCells(row).join(' | ')}`),
  ]),
];

const delayJson = (delay: Delay | undefined): Fields => ({
  at: delay && formatIso(delay.row),
  hash: delay?.row.entry.hash,
  seconds: delay?.seconds ?? null,
  pausedSeconds: delay?.paused,
});

function responseJson({ expected, log, outcome, delay, reason, data, doubts }: Response): Fields {
  const { phase, role, step } = parseRef(expected.step);
  return {
    ...{
      role,
      phase,
      step,
      text: expected.text,
      post: log?.label,
      diary: log && postOf(log),
      outcome,
      reason,
      data,
    },
    ...delayJson(delay),
    ...doubtsJson(doubts),
    unverified: flag(!!log?.unverified),
  };
}

function injectJson(judged: JudgedInject): Fields {
  const { inject, number, run, log, status, settled, due, verdict, completed, nextEntry, responses } = judged;
  const { id, from, to, channel, text, trigger, objective, within, response } = inject;
  return {
    ...{ id, number, from, to, channel, text, trigger, objective, within, response, verdict },
    diary: postOf(log),
    due,
    delivered: status === 'delivered' ? formatIso(settled!) : null,
    clock: status === 'delivered' ? clockAt(run, settled!.at) : null,
    seconds: completed?.seconds ?? null,
    responses: responses.map(responseJson),
    nextEntry: nextEntry && delayJson(nextEntry),
    added: flag(!!judged.added),
    ...doubtsJson(judged.doubts),
    unverified: flag(log.unverified || responses.some((each) => each.log?.unverified)),
  };
}

function observationJson(row: Row): Fields[] {
  const { entry, log } = row;
  if (entry.kind !== 'observation') return [];
  const { post, objective, rating, operator, hash } = entry;
  const text = textOf(log.state, entry);
  return [
    {
      at: formatIso(row),
      role: post || null,
      objective: objective || null,
      rating,
      text,
      operator,
      hash,
      diary: postOf(log),
      unverified: flag(log.unverified),
    },
  ];
}

const secondsOf = ({ from, to }: DirectedExercise['pauses'][0]): number | undefined =>
  to && pausedSeconds([{ from, to }], from.at, to.at);

/** Its lists are empty for an event that nobody directed or observed. */
export const exerciseJson = (exercise: DirectedExercise | undefined): Fields => ({
  objectives:
    exercise?.objectives.flatMap(({ objective }) =>
      objective ? [{ id: objective.id, text: objective.text }] : [],
    ) ?? [],
  injects: exercise?.injects.map(injectJson) ?? [],
  pauses:
    exercise?.pauses.map((pause) => ({
      from: formatIso(pause.from),
      to: pause.to ? formatIso(pause.to) : null,
      seconds: secondsOf(pause) ?? null,
    })) ?? [],
  observations: (exercise?.objectives ?? [])
    .flatMap(({ observations }) => observations)
    .sort((a, b) => a.at - b.at)
    .flatMap(observationJson),
});

/** A negative number would open as a formula, so the words say it. */
const secondsCell = (delay: Delay | undefined): number | undefined =>
  delay && delay.seconds >= 0 ? delay.seconds : undefined;

function injectCsv(judged: JudgedInject, objective: string): Line[] {
  const { title, text, verdict, facts, lines } = injectAccount(judged);
  return [
    {
      ...{
        type: 'Messaggio del copione',
        ...whenFields(judged.settled),
        post: judged.log.label,
        status: verdict,
      },
      ...{
        text: `${title}: ${text}`,
        seconds: secondsCell(judged.completed),
        notes: [objective, ...facts].join(' | '),
      },
      doubts: doubtReasons(judged.doubts),
    },
    ...lines.map((line) => ({
      ...{
        type: 'Risposta',
        ...whenFields(line.measured?.row),
        post: line.post,
        status: line.real,
        text: line.expected,
      },
      seconds: secondsCell(line.measured),
      notes: [`Messaggio ${judged.number}`, line.delay && `Ritardo: ${line.delay}`, ...line.notes]
        .filter(Boolean)
        .join(' | '),
      doubts: doubtReasons(line.doubts),
    })),
  ];
}

export const exerciseCsv = ({ objectives, pauses }: DirectedExercise): Line[] => [
  ...objectives.flatMap((result, index) => [
    ...result.injects.flatMap((judged) => injectCsv(judged, objectiveTitle(result, index))),
    ...result.observations.map((row) => {
      const [, post, status, text, operator] = observationCells(row);
      return {
        type: 'Osservazione',
        ...whenFields(row),
        post,
        status,
        text,
        operator,
        notes: objectiveTitle(result, index),
      };
    }),
  ]),
  ...pauses.map((pause) => ({
    type: 'Pausa',
    ...whenFields(pause.from),
    text: `In pausa ${pauseText(pause)}`,
    seconds: secondsOf(pause),
  })),
];
