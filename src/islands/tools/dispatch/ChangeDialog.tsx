import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { isFinal, othersOf, reasonFor } from '../../../tools/dispatch/choice/reasons.ts';
import { previewChange, type HandChange } from '../../../tools/dispatch/choice/by-hand.ts';
import type { Departure, Line } from '../../../tools/dispatch/choice/types.ts';
import { withChange } from '../../../tools/dispatch/choices.ts';
import { crewLines } from '../../../tools/dispatch/notes.ts';
import { Pane, Screen } from '../../forms/Screen.tsx';
import { Dialog } from '../../shared/Dialog.tsx';
import { settle } from '../../shared/tapGuard.ts';
import type { ResultProps } from './props.ts';
import { TeamList, TeamRow } from './TeamRow.tsx';

/** Either a team to replace, or one to add where the module is short. */
export type Changing = { line: Line; out?: Departure; into?: string };

/** A change by hand may displace other teams, so it is shown before it is made. */
export function ChangeDialog(props: ResultProps & Changing & { onClose: () => void }): JSX.Element {
  const { diary, roster, allocation, choices, change, line, out, into, onClose } = props;
  const { scene } = line;
  const [wanted, setWanted] = useState<HandChange | undefined>(into ? { into } : undefined);
  const preview = useMemo(
    () => wanted && previewChange(roster, allocation, scene.id, wanted),
    [wanted, allocation],
  );
  const consider = (next: HandChange | undefined): void => {
    setWanted(next);
    settle();
  };
  const confirm = (): void => {
    change(withChange(choices, scene.id, wanted!));
    onClose();
  };
  const body = preview ? (
    <div class="dispatch">
      {preview.refusal && (
        <p class="notice tone-danger" role="alert">
          <b>Non si può.</b> {preview.refusal}
        </p>
      )}
      {preview.effects.map((effect) => (
        <p>{effect}</p>
      ))}
      <div class="actions">
        {!preview.refusal && (
          <button type="button" class="button primary" onClick={confirm}>
            Conferma il cambio
          </button>
        )}
        {out && (
          <button type="button" class="button" onClick={() => consider(undefined)}>
            Scegli un'altra squadra
          </button>
        )}
      </div>
    </div>
  ) : (
    <div class="dispatch">
      {crewLines(out!).map((text) => (
        <p class="hint">{text}</p>
      ))}
      <div class="actions">
        <button type="button" class="button" onClick={() => consider({ out: out!.key })}>
          Escludila e ricalcola
        </button>
      </div>
      <h3>Oppure manda al suo posto</h3>
      <TeamList
        teams={othersOf(allocation, line)}
        row={(team) => {
          const reason = reasonFor(allocation, scene, team);
          const action = !isFinal(reason) && {
            text: 'Scegli',
            run: () => consider({ out: out!.key, into: team.key }),
          };
          return (
            <TeamRow
              key={team.key}
              team={team}
              minutes={scene.minutesOf(team)}
              why={reason.text}
              action={action}
            />
          );
        }}
      />
    </div>
  );
  const title = out ? `Cambia ${out.id}` : `Aggiungi a ${line.module}`;
  return diary ? (
    <Screen session={diary.session} title={title} onClose={onClose}>
      <Pane key={!!preview}>{body}</Pane>
    </Screen>
  ) : (
    <Dialog title={title} onClose={onClose}>
      {body}
    </Dialog>
  );
}
