import { useEffect, useState } from 'preact/hooks';

/** The time, with a redraw every second. It is the wall clock, since performance.now() stops while a phone sleeps. */
export function useNow(): number {
  const [, redraw] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => redraw(Date.now()), 1000);
    return () => clearInterval(timer);
  }, []);
  return Date.now();
}
