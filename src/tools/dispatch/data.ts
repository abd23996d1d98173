import { looseKey } from '../../base/spreadsheet/table.ts';
import type { LevelData } from './levels/levels.ts';

export type Region = { name: string; aliases: string[] };

/** A place for the made-up roster: the region struck, and invented minutes from each region to it. */
type ExampleScene = { struck: string; minutes: Record<string, number> };

/** `tools/dispatch.yaml`. `share` is a percentage of a region's staff. */
export type DispatchFile = {
  source: string;
  share: number;
  hours: number;
  regions: Region[];
  example: ExampleScene[];
};

/** What is demanded comes from the calculator's file, so the plan states it once. */
export type DispatchData = DispatchFile & Pick<LevelData, 'levels' | 'modules'>;

export const MOST_SCENARIOS = 4;

/** Undefined unless the plan has both files. */
export function dispatchDataOf(tools: Record<string, unknown> | undefined): DispatchData | undefined {
  const file = tools?.dispatch as DispatchFile | undefined;
  const table = tools?.['level-calculator'] as LevelData | undefined;
  return file && table && { ...file, levels: table.levels, modules: table.modules };
}

/** What offices write before a region's name, as `looseKey` leaves it. */
const OFFICE =
  /^(?:direzione|dir)?(?:interregionale|regionale|regione|reg)?(?:autonoma)?(?:dei)?(?:vvf|vigilidelfuoco)?/;
const ARTICLES = ['', 'del', 'della', 'dell', 'delle'];

/** The plan's name for a region written as "EMILIA ROMAGNA", "FVG" or "Dir. Reg. VV.F. del Lazio". */
export function regionNamed(regions: Region[], written: string): string | undefined {
  const whole = looseKey(written);
  const bare = whole.replace(OFFICE, '');
  const matches = (key: string): boolean => key === whole || ARTICLES.some((each) => each + key === bare);
  return regions.find(({ name, aliases }) => [name, ...aliases].map(looseKey).some(matches))?.name;
}

/** The plan's code for a module written as "mo crab", by its name, or as "CRAB" if only one code ends so. */
export function moduleNamed(modules: DispatchData['modules'], written: string): string | undefined {
  const key = looseKey(written);
  const exact = modules.find(({ code }) => looseKey(code) === key);
  const loose = modules.filter(({ code, name }) =>
    [name, code.replace(/^[^.]*\./, ''), code + name].some((each) => looseKey(each) === key),
  );
  return (exact ?? (loose.length === 1 ? loose[0] : undefined))?.code;
}
