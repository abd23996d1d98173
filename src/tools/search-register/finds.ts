import { fieldText, findIn, type Register } from './fold.ts';

/** The plan's phase that follows a find: Linee guida, Sospensione delle ricerche, 2. */
export const CLOSING_PHASE = 'chiusura';

/** `reported` words each find that a team or the map gives. `isUnplaced` says that one is not on the map yet. */
export function findsOf({ sorties, objects }: Register): { reported: string[]; isUnplaced: boolean } {
  const byTeams = sorties.filter(({ back }) => findIn(back));
  const onMap = objects.filter((object) => fieldText(object, 'distinzione') === 'PERSONE');
  return {
    reported:
      byTeams.length > 0
        ? byTeams.map(({ back, name }) => `${findIn(back)}: ${name}`)
        : onMap.map(({ name }) => name),
    isUnplaced: byTeams.some(({ back }) => !onMap.some(({ type }) => type === findIn(back))),
  };
}
