import type { ComponentChildren, JSX } from 'preact';
import type { Passage } from '../../plan/types.ts';
import { href } from '../../site/href.ts';
import { mayBeOutdated, telHref } from '../../site/phone.ts';

/** The phone numbers and links of some passages, as buttons that cannot be mistaken for a tick. */
export function Shortcuts({
  passages,
  children,
}: {
  passages: Passage[];
  children?: ComponentChildren;
}): JSX.Element {
  const phones = new Set(passages.flatMap((passage) => passage.phones ?? []));
  // A diary can come from a file, so only paths inside this site are followed.
  const inside = passages.flatMap((passage) => passage.links ?? []).filter((link) => /^\/\w/.test(link.href));
  return (
    <div class="shortcuts">
      {children}
      {[...phones].map((number) => (
        <a class="button" href={telHref(number)}>
          <span>
            Chiama {number}
            {mayBeOutdated(number) && <small class="hint">numero alla data dell'edizione</small>}
          </span>
        </a>
      ))}
      {[...new Map(inside.map((link) => [link.text, link.href]))].map(([text, path]) => (
        <a class="button" href={href(path)}>
          {text}
        </a>
      ))}
    </div>
  );
}
