import type { ComponentChildren, JSX } from 'preact';
import { formatMinute } from '../../../forms/blocks.ts';
import type { Item, Sortie } from '../../../tools/search-register/fold.ts';
import { findings } from '../../../tools/search-register/print.ts';
import { fullName } from '../../../tools/search-register/withdraw.ts';
import { lastSeq } from '../../../forms/rows.ts';
import { TaskButton, type TabProps } from './Task.tsx';
import { withdrawTask } from './tasks.tsx';
import { SortieTracks } from './tracks/SortieTracks.tsx';

export const joined = (parts: string[]): string => parts.filter(Boolean).join(' · ');

type CardProps = {
  tab: TabProps;
  item: Item;
  title?: string;
  status: string;
  tone: string;
  /** The next thing to do. */
  actions?: ComponentChildren;
  /** Below it, and there in a closed diary too. */
  after?: ComponentChildren;
  /** Folded away, above the button that withdraws the record. */
  more?: ComponentChildren;
  children?: ComponentChildren;
};

export function Card({
  tab,
  item,
  title = item.name,
  status,
  tone,
  actions,
  after,
  more,
  children,
}: CardProps): JSX.Element {
  return (
    <li class="card form-card">
      <h3>
        {title} <span class={`chip tone-${tone}`}>{status}</span>{' '}
        {lastSeq(item.row) > tab.session.saved && <span class="chip tone-danger">Non salvato</span>}
      </h3>
      {children}
      {tab.start && actions && <div class="actions">{actions}</div>}
      {after}
      {tab.start && (
        <details>
          <summary>
            Altro <span class="visually-hidden">su {title}</span>
          </summary>
          <div class="actions">
            {more}
            <TaskButton start={tab.start} task={withdrawTask(item)} tone="danger">
              Annulla «{fullName(item)}»
            </TaskButton>
          </div>
        </details>
      )}
    </li>
  );
}

/** Departures and returns, latest first, with their tracks. */
export function Sorties({ tab, sorties }: { tab: TabProps; sorties: Sortie[] }): JSX.Element {
  const at = ({ time }: Item): string => formatMinute(tab.session.state, time);
  return (
    <>
      {sorties.toReversed().map((sortie) => (
        <SortieTracks key={sortie.id} tab={tab} sortie={sortie}>
          <p>
            <b>{sortie.name}</b>
            <span class="hint">
              Partenza {at(sortie)}. {sortie.back ? `Rientro ${at(sortie.back)}.` : 'Ancora fuori.'}
            </span>
            {findings(sortie)}
          </p>
        </SortieTracks>
      ))}
    </>
  );
}

/** Withdraws the return of a sortie, or its departure if the team is still out. */
export function UndoButton({ tab, sortie }: { tab: TabProps; sortie: Sortie }): JSX.Element {
  return (
    <TaskButton start={tab.start} task={withdrawTask(sortie.back ?? sortie)} tone="danger">
      Annulla {sortie.back ? 'il rientro' : 'la partenza'} di {sortie.team.name}
    </TaskButton>
  );
}
