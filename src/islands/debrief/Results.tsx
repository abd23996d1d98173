import type { ComponentChildren, JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Debrief } from '../../debrief/analyse.ts';
import { findingsOf } from '../../debrief/findings.ts';
import { answersOf } from '../../debrief/wording/answers.ts';
import { cautions } from '../../debrief/wording/cautions.ts';
import type { KeptFile, Work } from '../../storage/debrief.ts';
import { Clocks } from './Clocks.tsx';
import { Compare } from './Compare.tsx';
import { Exports } from './Exports.tsx';
import { Files } from './Files.tsx';
import { FindingDialog } from './FindingDialog.tsx';
import { Findings } from './Findings.tsx';
import { FlagContext, type Lead } from './Flag.tsx';
import { Handoffs } from './Handoffs.tsx';
import { Objectives } from './Objectives.tsx';
import { Omissions } from './Omissions.tsx';
import { Timeline } from './Timeline.tsx';
import { toolUses } from './tools.ts';
import { ToolSection } from './ToolSection.tsx';
import type { Intake } from './useIntake.ts';

type Props = { debrief: Debrief; kept: KeptFile[]; work: Work; intake: Intake; sensitive: boolean };

/** The first four answer the four questions, in their order. */
type Part = { id: string; short: string; title?: string; body: ComponentChildren };

/** Keeps a duration, or a count of uncertain results, on one line. */
const unbroken = (text: string): string =>
  text.replace(/(?<=\d) (?=(h|min|s|incert[oi])\b)|(?<=\d (h|min)) (?=\d)/g, '\u00a0');

export function Results({ debrief, kept, work, intake, sensitive }: Props): JSX.Element {
  const [lead, setLead] = useState<Lead>();
  const [answers, warnings] = useMemo(() => [answersOf(debrief), cautions(debrief)] as const, [debrief]);
  const findings = useMemo(() => findingsOf(debrief, work.findings), [debrief, work.findings]);
  const files: Part = { id: 'file', short: 'File', body: <Files debrief={debrief} kept={kept} /> };
  const all: Part[] = [
    files,
    {
      id: 'cronologia',
      short: 'Cronologia',
      body: <Timeline key={debrief.event?.header.event.id} debrief={debrief} />,
    },
    { id: 'tempi', short: 'Tempi', body: <Handoffs debrief={debrief} /> },
    { id: 'omissioni', short: 'Omissioni', body: <Omissions debrief={debrief} /> },
    ...(debrief.exercise
      ? [
          {
            id: 'obiettivi',
            short: 'Obiettivi',
            title: 'Obiettivo per obiettivo',
            body: <Objectives exercise={debrief.exercise} />,
          },
        ]
      : []),
    { id: 'orologi', short: 'Orologi', body: <Clocks clocks={debrief.clocks} /> },
    {
      id: 'confronto',
      short: 'Confronto',
      title: "Confronto con un'altra esercitazione",
      body: <Compare debrief={debrief} choices={work.choices} intake={intake} />,
    },
    {
      id: 'non-conformita',
      short: 'Non conformità',
      body: <Findings debrief={debrief} findings={findings} />,
    },
    {
      id: 'rapporto',
      short: 'Rapporto',
      body: <Exports debrief={debrief} choices={work.choices} findings={findings} sensitive={sensitive} />,
    },
  ];
  const usable = debrief.logs.length > 0;
  // They come first: what lies above a replay must not change its height while it plays.
  const toolParts = toolUses(debrief).map(([tool, uses]): Part => ({
    ...tool.part,
    body: <ToolSection debrief={debrief} tool={tool} uses={uses} />,
  }));
  const parts = usable ? [...toolParts, ...all] : [files];
  return (
    <FlagContext.Provider value={setLead}>
      <ul class="answers">
        {answers.map(({ question, claims, tone }, index) => (
          <li>
            <a class={`answer tone-${tone}`} href={`#${all[index]!.id}`}>
              <span class="eyebrow">{question}</span>
              {claims.map(({ topic, headline, details, tone }, place) => (
                <span class={`claim tone-${tone}`}>
                  {topic && <small class="topic">{topic}</small>}
                  {place === 0 ? <strong>{unbroken(headline)}</strong> : <b>{headline}</b>}
                  {details.map((detail) => (
                    <small>{detail}</small>
                  ))}
                </span>
              ))}
            </a>
          </li>
        ))}
      </ul>
      {warnings.length > 0 && (
        <ul class="notice tone-notice cautions" aria-label="Da sapere">
          {warnings.map((warning) => (
            <li>{unbroken(warning)}</li>
          ))}
        </ul>
      )}
      {usable && (
        <nav class="parts no-print" aria-label="Parti del debriefing">
          {parts.map(({ id, short }) => (
            <a href={`#${id}`}>{short}</a>
          ))}
        </nav>
      )}
      {parts.map(({ id, short, title, body }, index) => (
        <section key={id} id={id} class="part">
          <h2>{answers[index - toolParts.length]?.question ?? title ?? short}</h2>
          {body}
        </section>
      ))}
      {lead && <FindingDialog debrief={debrief} lead={lead} onClose={() => setLead(undefined)} />}
    </FlagContext.Provider>
  );
}
