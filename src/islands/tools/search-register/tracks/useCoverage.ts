import { useEffect, useState } from 'preact/hooks';
import type {
  CoverageAnswer,
  CoverageQuestion,
} from '../../../../tools/search-register/map/zone-coverage.ts';
import { settle } from '../../../shared/tapGuard.ts';
import { askWorker } from './client.ts';

/** Long enough to type the next digit of a width. */
const TYPING_PAUSE_MS = 250;

type Coverage = { answer?: CoverageAnswer; error?: string };

/** The answer to this very question, and never to an earlier one. */
export function useCoverage(question: CoverageQuestion | undefined): Coverage {
  const [known, setKnown] = useState<Coverage & { key?: string }>({});
  const key =
    question && JSON.stringify(question, (name, value: unknown) => (name === 'outline' ? undefined : value));
  useEffect(() => {
    if (!question) return;
    const asking = new AbortController();
    const show = (coverage: Coverage): void => {
      setKnown({ key, ...coverage });
      settle();
    };
    const timer = setTimeout(() => {
      askWorker('coverage', question, asking.signal).then(
        (answer) => show({ answer }),
        () =>
          show({ error: 'Il calcolo non è riuscito. Conta meno tracce alla volta, o ricarica la pagina.' }),
      );
    }, TYPING_PAUSE_MS);
    return () => {
      clearTimeout(timer);
      asking.abort();
    };
  }, [key]);
  return key && known.key === key ? known : {};
}
