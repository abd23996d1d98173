import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { withDatabase } from '../../storage/database.ts';
import { currentSigner, type CurrentSigner } from '../../storage/keys.ts';
import { ErrorText } from '../shared/fields.tsx';
import { KnownKeys } from './KnownKeys.tsx';
import { OrganisationKey } from './OrganisationKey.tsx';
import { OwnKey } from './OwnKey.tsx';

type Loaded = { current?: CurrentSigner; posts: string[]; error?: string };

/** The posts that have diaries on this device, the latest first. */
async function postsHere(): Promise<string[]> {
  const diaries = await withDatabase((database) => database.getAll('diaries')).catch(() => []);
  return [
    ...new Set(diaries.sort((a, b) => b.updated.at - a.updated.at).map(({ header }) => header.role.name)),
  ];
}

async function load(): Promise<Loaded> {
  const posts = await postsHere();
  return currentSigner(posts[0]).then(
    (current) => ({ current, posts }),
    (error: Error) => ({ posts, error: error.message }),
  );
}

export function Keys(): JSX.Element {
  const [loaded, setLoaded] = useState<Loaded>();
  const refresh = (): Promise<void> => load().then(setLoaded);
  useEffect(() => void refresh(), []);
  // Drawn in one go, so that nothing moves under a finger when the key arrives.
  if (!loaded) return <p class="muted">Leggo le chiavi…</p>;
  const { current, posts, error } = loaded;
  return (
    <>
      <h2>La chiave con cui firmi</h2>
      <ErrorText>{error}</ErrorText>
      {current && <OwnKey current={current} posts={posts} />}

      <h2 id="chiavi-note">Chiavi note</h2>
      <p>
        Se conduci il debriefing, raccogli qui le impronte delle postazioni, meglio prima dell'evento. Saprai
        quali diari vengono davvero da loro, e un diario firmato con lo stesso nome ma con un'altra chiave
        salterà all'occhio.
      </p>
      <KnownKeys />

      {current && (
        <>
          <h2>Chiave dell'organizzazione</h2>
          <p>
            Non è necessaria. Se il tuo ente ha un certificato in un file .p12 o .pfx, puoi firmare con
            quello. La chiave resta in questo browser e non si può estrarre, ma chi usa il dispositivo potrà
            firmare senza password.
          </p>
          <OrganisationKey
            signer={current.origin === 'organisation' ? current.signer : undefined}
            onChange={refresh}
          />
        </>
      )}
    </>
  );
}
