import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Debrief } from '../../debrief/analyse.ts';
import { ErrorText } from '../shared/fields.tsx';
import { Select } from './Select.tsx';
import type { DebriefTool, SectionProps, ToolUse } from './tools.ts';

type Props = { debrief: Debrief; tool: DebriefTool; uses: ToolUse[] };

export function ToolSection({ debrief, tool, uses }: Props): JSX.Element {
  const [loaded, setLoaded] = useState<{ Section: (props: SectionProps) => JSX.Element } | null>();
  const [chosen, setChosen] = useState(0);
  useEffect(() => {
    tool.loadSection().then(
      (Section) => setLoaded({ Section }),
      () => setLoaded(null),
    );
  }, [tool]);
  if (loaded === null)
    return <ErrorText>Questa parte non si carica. Controlla la rete e ricarica la pagina.</ErrorText>;
  if (!loaded) return <p role="status">Carico…</p>;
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
      <loaded.Section key={`${use.log.source.sha256} ${use.form}`} debrief={debrief} {...use} />
    </>
  );
}
