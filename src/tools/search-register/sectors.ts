import type { Typed } from '../../forms/check.ts';
import {
  creation,
  findOrRefuse,
  NEEDS_VERSION_2,
  readTyped,
  refuse,
  refuseField,
  update,
  type Command,
} from './command.ts';
import { fieldText, LINKS, personName, type Sector } from './fold.ts';
import { placeName } from './spelling.ts';

export const sectorName = (sector: Sector | undefined): string => fieldText(sector, 'settore');

/** Linee guida, Tattica operativa, 18: teams belong to sectors, each under a leader whom the DTS names. */
export function saveSector(typed: Typed, leaderId: string, id?: string): Command {
  return ({ sectors, rescuers }) => {
    const sector = id ? findOrRefuse(sectors, id) : undefined;
    const values = readTyped('sector', typed, sector);
    const name = values.settore ?? sectorName(sector);
    if (sectors.some((other) => other !== sector && placeName(sectorName(other)) === placeName(name)))
      refuseField('sector', 'settore', "C'è già un settore con questo nome. Scegline un altro.");
    if (!leaderId) refuse('Scegli il responsabile designato dal DTS.');
    const leader = findOrRefuse(rescuers, leaderId);
    if (leader !== sector?.leader) {
      if (!leader.present)
        refuse(`${personName(leader)} ha lasciato la ricerca. Scegli un altro responsabile.`);
      Object.assign(values, { [LINKS.leader]: leader.id, responsabile: `soccorritore ${leader.name}` });
    }
    return sector
      ? update(sector, `Settore ${name}: dati aggiornati`, values)
      : creation('sector', name, `Settore ${name} istituito`, { ...values, ...NEEDS_VERSION_2 });
  };
}
