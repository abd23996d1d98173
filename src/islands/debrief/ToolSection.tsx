import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Debrief } from '../../debrief/analyse.ts';
import { ErrorText } from '../shared/fields.tsx';
import { useLoaded } from '../shared/useLoaded.ts';
import { Select } from './Select.tsx';
import type { DebriefTool, ToolUse } from './tools.ts';

type Props = { debrief: Debrief; tool: DebriefTool; uses: ToolUse[] };

export function ToolSection({ debrief, tool, uses }: Props): JSX.Element {
  const Section = useLoaded(tool.loadSection);
  const [chosen, setChosen] = useState(0);
  if (Section === null)
    return <ErrorText>Questa parte non si carica. Controlla la rete e ricarica la pagina.</ErrorText>;
  if (!Section) return <p role="status">Carico…</p>;
  const use = uses[chosen] ?? uses[0]!;
  return (
    <>
      {uses.length > 1 && (
        <Select
          label="Dal diario di"
          options={uses.map(({ log }) => log.label)}
          index={uses.indexOf(use)}
          onChange={setChosen}
        />
      )}
      {use.log.unverified && (
        <p class="notice tone-danger">Questo diario non ha superato la verifica: è stato incluso a mano.</p>
      )}
      <Section key={`${use.log.source.sha256} ${use.form}`} debrief={debrief} {...use} />
    </>
  );
}
