import { useEffect, useState } from 'preact/hooks';
import type { Ground } from './types.ts';

const DARK = '(prefers-color-scheme: dark)';

/** Follows the theme, unless a base map lies under the features. */
export function useGround(hasBaseMap: boolean): Ground {
  const [isDark, setDark] = useState(() => matchMedia(DARK).matches);
  useEffect(() => {
    const query = matchMedia(DARK);
    query.onchange = ({ matches }) => setDark(matches);
    return () => void (query.onchange = null);
  }, []);
  return isDark && !hasBaseMap ? 'dark' : 'light';
}
