import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Named } from '../../plan/types.ts';
import { Join } from './Join.tsx';
import { SetUp } from './SetUp.tsx';

/** With an invitation in the address this is a post's page; without one, the director's. */
export function Drill({ plans }: { plans: Named[] }): JSX.Element {
  const [link, setLink] = useState(location.hash);
  useEffect(() => addEventListener('hashchange', () => setLink(location.hash)), []);
  return link.includes('=') ? <Join plans={plans} link={link} /> : <SetUp plans={plans} />;
}
