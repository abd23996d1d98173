import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Debrief } from '../../debrief/analyse.ts';
import { citations, type Finding } from '../../debrief/findings.ts';
import { removeFinding } from '../../storage/debrief.ts';
import { Confirm } from './Confirm.tsx';
import { FindingDialog } from './FindingDialog.tsx';
import { Notes, Table } from './Table.tsx';

export function Findings({ debrief, findings }: { debrief: Debrief; findings: Finding[] }): JSX.Element {
  const [editing, setEditing] = useState<{ finding?: Finding }>();
  const [removing, setRemoving] = useState<Finding>();
  return (
    <>
      {findings.length === 0 ? (
        <p>
          Nessuna registrata. Usa «Segnala» accanto a una voce, a un passaggio o a un passo omesso, oppure
          scrivine una qui.
        </p>
      ) : (
        <Table
          label="Non conformità"
          class="findings"
          columns={['Non conformità', 'Azione correttiva', 'Responsabile', 'Scadenza', '']}
          rows={findings.map((finding, index) => ({
            cells: [
              <>
                <b>
                  {index + 1}. {finding.text}
                </b>
                <Notes lines={citations(debrief, finding.entries)} />
              </>,
              finding.action,
              finding.owner,
              <time>{finding.due}</time>,
              <>
                <button
                  type="button"
                  class="button quiet"
                  aria-label={`Modifica la n. ${index + 1}`}
                  onClick={() => setEditing({ finding })}
                >
                  Modifica
                </button>
                <button
                  type="button"
                  class="button quiet"
                  aria-label={`Elimina la n. ${index + 1}`}
                  onClick={() => setRemoving(finding)}
                >
                  Elimina
                </button>
              </>,
            ],
          }))}
        />
      )}
      <div class="actions">
        <button type="button" class="button" onClick={() => setEditing({})}>
          Nuova non conformità
        </button>
      </div>
      {editing && (
        <FindingDialog debrief={debrief} finding={editing.finding} onClose={() => setEditing(undefined)} />
      )}
      {removing && (
        <Confirm
          title="Eliminare la non conformità?"
          verb="Elimina"
          onConfirm={() => removeFinding(removing.id)}
          onClose={() => setRemoving(undefined)}
        >
          {removing.text}
        </Confirm>
      )}
    </>
  );
}
