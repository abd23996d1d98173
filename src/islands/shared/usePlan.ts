import { useEffect, useState } from 'preact/hooks';
import { routes } from '../../plan/routes.ts';
import type { PlanData } from '../../plan/types.ts';
import { href } from '../../site/href.ts';

const requests = new Map<string, Promise<PlanData>>();

/** A plan's data, fetched once for the life of the page. A failed request is made again next time. */
export function fetchPlan(id: string): Promise<PlanData> {
  const request =
    requests.get(id) ??
    fetch(href(routes.data(encodeURIComponent(id))))
      .then((response) => (response.ok ? response.json() : Promise.reject(response)))
      .catch(() => {
        requests.delete(id);
        throw new Error('Il piano non si carica. Controlla la rete e riprova.');
      });
  requests.set(id, request);
  return request;
}

/** Undefined while it loads, null if it cannot be had. */
export function usePlan(id: string): PlanData | null | undefined {
  const [plan, setPlan] = useState<PlanData | null>();
  useEffect(() => void fetchPlan(id).then(setPlan, () => setPlan(null)), [id]);
  return plan;
}
