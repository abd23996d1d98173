import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import type { Summary } from '../../storage/database.ts';
import { markExported } from '../../storage/exported.ts';
import { readInventory, type Inventory } from '../../storage/inventory.ts';
import { onReturn } from '../../storage/page-life.ts';
import { settle } from '../shared/tapGuard.ts';
import { Backups } from './Backups.tsx';
import { DamagedCard } from './DamagedCard.tsx';
import { DeleteDialog } from './DeleteDialog.tsx';
import { DiaryCard } from './DiaryCard.tsx';
import { RebuildDatabase } from './RebuildDatabase.tsx';
import { RestoredNotice } from './RestoredNotice.tsx';
import { StorageRisks } from './StorageRisks.tsx';
import { TakeOver } from './TakeOver.tsx';

export function Diaries(): JSX.Element | null {
  const [inventory, setInventory] = useState<Inventory>();
  const [doomed, setDoomed] = useState<{ slot: string; summary?: Summary }>();
  const reload = (): Promise<void> => readInventory().then(setInventory);
  useEffect(() => {
    void reload();
    // A list that is out of date would promise that everything had been exported.
    return onReturn(reload);
  }, []);
  // The list can arrive between the two halves of a double tap on the link that led here.
  useLayoutEffect(() => void (inventory && settle()), [!inventory]);
  if (!inventory) return <p class="muted">Leggo i diari…</p>;

  const { diaries, damaged, failure } = inventory;
  const askToDelete = async (listed: Summary): Promise<void> => {
    const summary = (await readInventory()).diaries.find(({ slot }) => slot === listed.slot) ?? listed;
    setDoomed({ slot: summary.slot, summary });
  };
  const confirmSaved = ({ slot, offered }: Summary): void => {
    markExported(slot, offered);
    void reload();
  };
  const simulations = diaries.filter(({ header }) => header.mode === 'simulazione');
  const card = (diary: Summary): JSX.Element => (
    <DiaryCard
      key={diary.slot}
      diary={diary}
      branched={diaries.some((other) => other !== diary && other.header.id === diary.header.id)}
      onSaved={() => confirmSaved(diary)}
      onDelete={() => askToDelete(diary)}
    />
  );
  return (
    <>
      <TakeOver />
      <RestoredNotice />
      {failure && (
        <p class="notice tone-danger" role="alert">
          {failure.message} {diaries.length > 0 && 'Intanto puoi aprire ed esportare i diari qui sotto.'}
        </p>
      )}
      {failure && diaries.length > 0 && <RebuildDatabase />}
      <h2>Su questo dispositivo</h2>
      {diaries.length - simulations.length + damaged.length === 0 && !failure && (
        <p>Non c'è ancora nessun diario{simulations.length > 0 && ', a parte le simulazioni'}.</p>
      )}
      <ul class="stack">
        {diaries.filter((diary) => !simulations.includes(diary)).map(card)}
        {damaged.map((each) => (
          <DamagedCard key={each.slot} {...each} onDelete={() => setDoomed(each)} />
        ))}
      </ul>
      {simulations.length > 0 && (
        <>
          <h2>Simulazioni</h2>
          <ul class="stack">{simulations.map(card)}</ul>
        </>
      )}
      <Backups empty={diaries.length === 0} onChange={reload} />
      {diaries.length > 0 && <StorageRisks />}
      {doomed && <DeleteDialog {...doomed} onClose={() => reload().then(() => setDoomed(undefined))} />}
    </>
  );
}
