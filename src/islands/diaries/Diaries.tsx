import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Summary } from '../../storage/database.ts';
import { readShelf, type Shelf } from '../../storage/shelf.ts';
import { Backups } from './Backups.tsx';
import { DeleteDialog } from './DeleteDialog.tsx';
import { DiaryCard } from './DiaryCard.tsx';
import { TakeOver } from './TakeOver.tsx';

export function Diaries(): JSX.Element | null {
  const [shelf, setShelf] = useState<Shelf>();
  const [doomed, setDoomed] = useState<Summary>();
  const reload = (): Promise<void> => readShelf().then(setShelf);
  useEffect(() => {
    void reload();
    // A list that is out of date would promise that everything had been exported.
    document.addEventListener('visibilitychange', reload);
    return () => document.removeEventListener('visibilitychange', reload);
  }, []);
  if (!shelf) return null;

  const { diaries, problem } = shelf;
  const askToDelete = async (diary: Summary): Promise<void> =>
    setDoomed((await readShelf()).diaries.find(({ slot }) => slot === diary.slot) ?? diary);
  return (
    <>
      <TakeOver />
      {problem && (
        <p class="notice tone-danger" role="alert">
          {problem}
        </p>
      )}
      <h2>Su questo dispositivo</h2>
      {diaries.length === 0 && !problem && <p>Non c'è ancora nessun diario.</p>}
      <ul class="stack">
        {diaries.map((diary) => (
          <DiaryCard
            key={diary.slot}
            diary={diary}
            branched={diaries.some((other) => other !== diary && other.header.id === diary.header.id)}
            onDelete={() => askToDelete(diary)}
          />
        ))}
      </ul>
      <Backups empty={diaries.length === 0} onChange={reload} />
      {doomed && <DeleteDialog diary={doomed} onClose={() => reload().then(() => setDoomed(undefined))} />}
    </>
  );
}
