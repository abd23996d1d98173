import { render, type JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { DRILL_CALL } from '../../diary/mode.ts';
import type { Script } from '../../diary/staff.ts';
import {
  cueText,
  expectedLines,
  expectedTitle,
  injectRoute,
  objectiveLabel,
  type Cast,
} from '../../drill/directing/wording.ts';
import { Objectives } from './Objectives.tsx';

type Props = { script: Script; cast: Cast };

/** The whole script, to be read before the exercise and ticked by hand during it. */
export function ScriptSheet({ script: { name, briefing, start }, cast }: Props): JSX.Element {
  return (
    <div class="script-sheet">
      <h2>Copione: {name}</h2>
      <p class="spoken">{briefing}</p>
      {start && <p>Le postazioni cominciano da: {start}.</p>}
      <Objectives objectives={cast.objectives} />
      <table>
        <thead>
          <tr>
            <th scope="col">N. e quando</th>
            <th scope="col">Messaggio e risposta attesa</th>
          </tr>
        </thead>
        <tbody>
          {cast.injects.map((inject, index) => (
            <tr>
              <td>
                <b>{index + 1}.</b>{' '}
                {inject.trigger.kind === 'time' ? <b>{cueText(cast, inject)}</b> : cueText(cast, inject)}
                <small class="paper-only">Consegnato alle ________</small>
              </td>
              <td>
                <b>{injectRoute(cast, inject)}</b>
                <p class="spoken">{inject.text}</p>
                <small>
                  {[objectiveLabel(cast, inject.objective), inject.complication && 'Imprevisto']
                    .filter(Boolean)
                    .join(' · ')}
                </small>
                {expectedLines(cast, inject).length > 0 && <b class="expected">{expectedTitle(inject)}</b>}
                <ul>
                  {expectedLines(cast, inject).map((line) => (
                    <li>{line}</li>
                  ))}
                </ul>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** While it is mounted, the page prints as the script alone. The sheet is laid out only when it is printed. */
export function PrintedScript({ event, ...sheet }: Props & { event: string }): null {
  useEffect(() => {
    const paper = Object.assign(document.createElement('div'), { className: 'printed-script' });
    const fill = (): void => {
      render(
        <>
          <p class="reserved">
            <b>{DRILL_CALL}</b> {event} · Riservato a direzione e controllori. I tempi T+ si contano
            dall'avvio, senza le pause.
          </p>
          <ScriptSheet {...sheet} />
        </>,
        paper,
      );
      document.body.append(paper);
    };
    addEventListener('beforeprint', fill);
    return () => {
      removeEventListener('beforeprint', fill);
      paper.remove();
    };
  }, [event, sheet.script, sheet.cast]);
  return null;
}
