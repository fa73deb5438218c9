import type { Judgement } from './comparer.js';
import { accept } from './judged.js';

/** Accepts each removal whose sunset has come, unless a query is known to fail. */
export function acceptSunsets({ judged, setting: { changeDay } }: Judgement): void {
  for (const each of [...judged.values()].flat()) {
    const { sunset, finding } = each;
    const isDue = sunset !== undefined && changeDay !== undefined && sunset <= changeDay;
    if (isDue && !finding.readers?.some(({ effect }) => effect === 'fails'))
      accept(each, { by: 'sunset', reason: `its sunset was on ${sunset}` });
  }
}
