import type { JSX } from 'preact';
import { href } from '../../site/href.ts';
import type { Catalog } from '../../study/search/catalog.ts';
import type { Piece } from '../../study/search/excerpt.ts';
import type { Hit } from '../../study/search/search.ts';

function Marked({ pieces }: { pieces: Piece[] }): JSX.Element {
  return <>{pieces.map(({ text, marked }) => [marked ? <mark>{text}</mark> : text, ' '])}</>;
}

type Props = { hits: Hit[]; catalog: Catalog; onFollow?: () => void };

export function Hits({ hits, catalog, onFollow }: Props): JSX.Element {
  return (
    <ol class="stack hits" aria-label="Risultati">
      {hits.map(({ url, plan, kind, title, heading, text }) => (
        <li key={url}>
          <a class="card" href={href(url)} onClick={onFollow}>
            <span class="eyebrow">
              {[catalog.plans.find(({ id }) => id === plan)?.name, kind].filter(Boolean).join(' · ')}
            </span>
            <strong>
              <Marked pieces={title} />
            </strong>
            {heading.length > 0 && (
              <b>
                <Marked pieces={heading} />
              </b>
            )}
            <small>
              <Marked pieces={text} />
            </small>
          </a>
        </li>
      ))}
    </ol>
  );
}
