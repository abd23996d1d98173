import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { isCounted, rowName, rowsOf, valueOf, type Row } from '../../../forms/rows.ts';
import callsStyles from '../../../styles/calls.css?inline';
import { adoptStyles } from '../../shared/adoptStyles.ts';
import { CLASS_FIELDS, FIELD, YES } from '../../../tools/call-router/fields.ts';
import { carriedData } from '../../../tools/call-router/schema.ts';
import { List } from '../../forms/List.tsx';
import { Removal, RowScreen, type RowProps } from '../../forms/RowScreen.tsx';
import { Screen, type FormProps } from '../../forms/Screen.tsx';
import { settle } from '../../shared/tapGuard.ts';
import { CallForm } from './CallForm.tsx';
import { QualityPane } from './QualityPane.tsx';

adoptStyles(callsStyles);

type Tab = 'call' | 'sheets' | 'quality';

function callDetails(row: Row): string {
  const [time, recipient] = [FIELD.time, FIELD.recipient].map((id) => valueOf(row, id));
  const kind = CLASS_FIELDS.map((id) => valueOf(row, id)).findLast(Boolean);
  const departure = valueOf(row, FIELD.departs) === YES && 'Smistamento diverso';
  return [time, departure, kind, recipient].filter(Boolean).join(' · ');
}

/** A sheet opened from the list. It is changed on the screen that it was taken on, under the same rules. */
function CallRow(props: RowProps): JSX.Element {
  const { session, form, row, onOpen } = props;
  const data = useMemo(() => carriedData(form)!, [form.data]);
  if (session.state.closed || row?.removed) return <RowScreen {...props} />;
  return (
    <Screen
      session={session}
      title={row ? rowName(form, row) : 'Nuova chiamata'}
      onClose={() => onOpen(undefined)}
    >
      <CallForm {...props} data={data} after={row && <Removal {...props} row={row} />} />
    </Screen>
  );
}

/** The operator's desk: the call in hand, the sheets so far, and the measures that they give. */
export function CallDesk(props: FormProps): JSX.Element {
  const { session, form } = props;
  const data = useMemo(() => carriedData(form), [form.data]);
  const [chosen, setChosen] = useState<Tab>('call');
  const [taken, setTaken] = useState(0);
  if (!data) return <List {...props} />;

  const { closed } = session.state;
  const rows = rowsOf(session.state, form.id);
  const tab = closed && chosen === 'call' ? 'sheets' : chosen;
  const tabs: [Tab, string | false][] = [
    ['call', !closed && 'Chiamata'],
    ['sheets', `Schede (${rows.filter(isCounted).length})`],
    ['quality', !!data.quality && 'Qualità'],
  ];
  // A new key gives the next call a fresh screen, scrolled to its top.
  const nextCall = (): void => {
    setTaken(taken + 1);
    settle();
  };
  return (
    <>
      <div class="form-tabs call-tabs">
        {tabs.map(
          ([id, name]) =>
            name && (
              <button type="button" key={id} aria-pressed={id === tab} onClick={() => setChosen(id)}>
                {name}
              </button>
            ),
        )}
      </div>
      {tab === 'call' && <CallForm {...props} key={taken} data={data} rows={rows} onDone={nextCall} />}
      {tab === 'sheets' && <List {...props} Editor={CallRow} detailsOf={callDetails} />}
      {tab === 'quality' && <QualityPane state={session.state} data={data} rows={rows} />}
    </>
  );
}
