// `diario debrief --json`, and the body of the report's `debriefing.json`. A public interface: add fields, never rename or remove one.
import { formatIso } from '../../base/time.ts';
import { parseRef } from '../../plan/refs.ts';
import type { Debrief } from '../analyse.ts';
import { isPost } from '../exercise/judge.ts';
import { postOf } from '../files/branches.ts';
import { countsOf, stepsWith, type JudgedStep } from '../judge/conduct.ts';
import { clockDoubts } from '../judge/doubts.ts';
import { isClockProblem, isSlow, type Link } from '../judge/handoffs.ts';
import { isCorrected, isLate, isWithdrawn, usesUnverified } from '../judge/timeline.ts';
import type { Clock, Doubt, Row } from '../types.ts';
import { cautions } from '../wording/cautions.ts';
import { rowText } from '../wording/entries.ts';
import { keyClashes, useNotes } from '../wording/files.ts';
import { missingReceiptText } from '../wording/timings.ts';
import { exerciseJson } from './exercise.ts';
import { doubtsJson, flag, type Fields } from './json-fields.ts';

export type DebriefJson = Fields & {
  diaries: Fields[];
  timeline: (Fields & { at: string; role: string; text: string })[];
  handoffs: (Fields & { from: string; to: string; seconds: number })[];
  missed: (Fields & { role: string; step: string })[];
  unacknowledged: Fields[];
};

const linkJson = (
  { from, to, phase, doubts }: Link & { doubts: Doubt[] },
  ...rows: Row[]
): Fields & { from: string; to: string } => ({
  from: from.role,
  to: to.role,
  phase,
  fromStep: parseRef(from.ref).step,
  fromItem: parseRef(from.ref).item,
  toStep: parseRef(to.ref).step,
  unverified: flag(usesUnverified(...rows)),
  ...doubtsJson(doubts),
});

const stepJson = ({
  log,
  list,
  step,
  outcome,
  progress,
  openItems,
  doubts,
}: JudgedStep): DebriefJson['missed'][0] => ({
  role: log.role,
  step: step.id,
  post: log.label,
  diary: postOf(log),
  phase: list.phase,
  text: step.text,
  outcome,
  reason: progress.mark?.reason,
  openItems: openItems.length > 0 ? openItems : undefined,
  diaryOpen: flag(!log.state.closed),
  ...doubtsJson(doubts),
  unverified: flag(log.unverified),
});

const rowJson = (row: Row): DebriefJson['timeline'][0] => ({
  at: formatIso(row),
  role: row.log.role,
  text: rowText(row),
  post: row.log.label,
  operator: row.entry.operator,
  seq: row.entry.seq,
  hash: row.entry.hash,
  kind: row.entry.kind,
  phase: 'phase' in row.entry ? row.entry.phase : undefined,
  step: 'step' in row.entry ? row.entry.step : undefined,
  recorded: formatIso(row.entry),
  offsetSeconds: row.clock.offset,
  late: flag(isLate(row)),
  corrected: flag(isCorrected(row)),
  withdrawn: flag(isWithdrawn(row)),
  unverified: flag(row.log.unverified),
});

const clockJson = (clock: Clock): Fields => ({
  role: clock.log.role,
  post: clock.label,
  offsetSeconds: clock.offset,
  basis: clock.basis,
  zero: clock.zero && formatIso(clock.zero),
  candidates: clock.candidates.length > 1 ? clock.candidates : undefined,
  ...doubtsJson(clockDoubts(clock)),
});

function filesJson({ files }: Debrief): Fields[] {
  const clashes = keyClashes(files.map(({ source }) => source));
  return files.map((each) => {
    const { file, sha256, status, reason, signatures } = each.source;
    return {
      ...{ file, sha256, status, reason, use: each.use, notes: useNotes(each) },
      signatures: signatures.map(({ signer, fingerprint, valid }) => ({ signer, fingerprint, valid })),
      key: each.source.key?.status,
      keyClash: clashes.get(each.source),
    };
  });
}

export function debriefJson(debrief: Debrief): DebriefJson {
  const { conducts, event } = debrief;
  const staff = debrief.logs
    .filter((log) => !isPost(log))
    .map((log) => ({ log, steps: [], corrected: [], late: [] }));
  return {
    event: event ? { ...event.header.event, mode: event.header.mode, plan: event.header.plan.id } : null,
    cautions: cautions(debrief),
    files: filesJson(debrief),
    diaries: [...conducts, ...staff].map((conduct) => {
      const { source, state, role, label, shared, unverified, mistaken } = conduct.log;
      const { id, version, hash } = state.header.plan;
      return {
        ...{
          file: source.file,
          sha256: source.sha256,
          status: source.status,
          id: state.header.id,
          role,
          post: label,
        },
        plan: { id, version, hash },
        operators: [...state.operators],
        entries: state.entries.length,
        sharedEntries: shared,
        closed: !!state.closed,
        counts: countsOf(conduct),
        staff: state.header.staff?.job,
        unverified: flag(unverified),
        mistaken: flag(mistaken),
      };
    }),
    clocks: debrief.clocks.map(clockJson),
    phases: debrief.phases.map(({ row, list }) => ({
      phase: list.phase,
      at: formatIso(row),
      role: row.log.role,
    })),
    timeline: debrief.timeline.map(rowJson),
    handoffs: debrief.handoffs.map((each) => ({
      ...linkJson(each, each.sent, each.received),
      fromDiary: postOf(each.sent.log),
      toDiary: postOf(each.received.log),
      seconds: each.seconds,
      pausedSeconds: each.paused,
      sent: formatIso(each.sent),
      received: formatIso(each.received),
      slow: flag(isSlow(each)),
      clockProblem: flag(isClockProblem(each)),
    })),
    unacknowledged: debrief.unacknowledged.map((each) => ({
      ...linkJson(each, each.sent),
      sent: formatIso(each.sent),
      toDiary: postOf(each.receiver),
      why: missingReceiptText(each),
    })),
    unsent: debrief.unsent.map((each) => ({
      ...linkJson(each, each.received),
      toDiary: postOf(each.received.log),
      received: formatIso(each.received),
    })),
    ...exerciseJson(debrief.exercise),
    absent: debrief.absent,
    unopened: debrief.unopened.map(({ log, phase, doubts }) => ({
      ...{ role: log.role, post: log.label, diary: postOf(log), phase },
      ...doubtsJson(doubts),
      unverified: flag(log.unverified),
    })),
    missed: debrief.missed.map(stepJson),
    overtaken: stepsWith(conducts, 'overtaken').map(stepJson),
    notApplicable: stepsWith(conducts, 'not-applicable').map(stepJson),
    ruledOut: stepsWith(conducts, 'ruled-out').map(stepJson),
    outOfOrder: stepsWith(conducts, 'done')
      .filter((step) => step.outOfOrder)
      .map(stepJson),
    milestones: debrief.milestones.map(
      ({ step, target, start, reached, seconds, paused, verdict, doubts }) => ({
        pausedSeconds: paused,
        ...{ role: step.log.role, phase: step.list.phase, step: step.step.id, name: target.text },
        ...{
          within: target.within,
          aim: target.aim,
          source: target.source,
          seconds: seconds ?? null,
          verdict,
        },
        ...{ post: step.log.label, diary: postOf(step.log), ...doubtsJson(doubts) },
        unverified: flag(step.log.unverified || usesUnverified(start, reached)),
      }),
    ),
  };
}
