import type { JSX } from 'preact';
import { MODE_NAMES } from '../../diary/describe.ts';
import { MODE_TONES } from '../../diary/mode.ts';
import { formatStamp } from '../../base/time.ts';
import { routes } from '../../plan/routes.ts';
import { href } from '../../site/href.ts';
import type { Summary } from '../../storage/database.ts';

function exportStatus({ exported, offered, count, header }: Summary): [tone: string, text: string] {
  if (header.mode === 'simulazione' && offered + exported === 0) return ['neutral', 'Non serve esportarla'];
  if (offered > exported) return ['warning', 'PDF creato, salvataggio non confermato'];
  if (exported === 0) return ['danger', 'Mai esportato'];
  return exported < count ? ['warning', `Voci non esportate: ${count - exported}`] : ['ok', 'Esportato'];
}

type Props = { diary: Summary; branched: boolean; onSaved: () => void; onDelete: () => void };

export function DiaryCard({ diary, branched, onSaved, onDelete }: Props): JSX.Element {
  const { header, closed } = diary;
  const [tone, exported] = exportStatus(diary);
  const path = header.practice
    ? routes.simulation(encodeURIComponent(header.plan.id), diary.slot)
    : routes.diary(diary.slot);
  return (
    <li class="card diary-card">
      <h3>{header.role.name}</h3>
      <p>
        <span class="chip">{closed ? 'Chiuso' : 'Aperto'}</span>{' '}
        <span class={`chip tone-${MODE_TONES[header.mode]}`}>{MODE_NAMES[header.mode]}</span>{' '}
        <span class={`chip tone-${tone}`}>{exported}</span>{' '}
        {branched && <span class="chip tone-warning">Ramo: lo stesso diario è proseguito anche altrove</span>}
      </p>
      <p>{[header.event.name, diary.listName].filter(Boolean).join(' · ')}</p>
      <p class="source">
        {header.plan.title}. Aperto il {formatStamp(diary.opened)}. Voci: {diary.count}, l'ultima il{' '}
        {formatStamp(diary.updated)}. In servizio: {diary.operator}
      </p>
      <div class="actions">
        <a class={closed ? 'button' : 'button primary'} href={href(path)}>
          {closed ? 'Apri' : 'Riprendi'}
        </a>
        {diary.offered > diary.exported && (
          <button class="button" onClick={onSaved}>
            Ho salvato il PDF
          </button>
        )}
        <button class="button quiet" onClick={onDelete}>
          Elimina
        </button>
      </div>
    </li>
  );
}
