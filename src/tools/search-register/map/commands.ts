import { parseNumber } from '../../../base/typed-values.ts';
import { readChanges, type Typed } from '../../../forms/check.ts';
import { circleAround } from '../../../geo/measure.ts';
import { splitShape } from '../../../geo/shapes.ts';
import type { Line, Shape } from '../../../geo/types.ts';
import {
  creation,
  findOrRefuse,
  refuse,
  refuseField,
  standingValues,
  update,
  type Change,
  type Command,
  type Values,
} from '../command.ts';
import { MISSION_LETTERS } from '../fields.ts';
import { fieldText, LINKS, numberOf, type MapObject, type Mission, type Register } from '../fold.ts';
import { hasTeamOut } from '../missions.ts';
import { placeName } from '../spelling.ts';
import { OBJECT_TYPES, type ObjectType } from './object-types.ts';
import { describeShape, MISSION_KINDS, shapeValues, storedShape } from './shape-values.ts';
import { writeShape } from './stored-shape.ts';

const RADIUS_METRES = { least: 10, most: 100_000 };

/** The typed attributes of a new object, or those that differ from `object`'s. */
function readAttributes({ objects }: Register, type: ObjectType, typed: Typed, object?: MapObject): Values {
  const values = Object.fromEntries(readChanges(OBJECT_TYPES[type].fields, typed, object?.row));
  const valueOf = (id: string): string => values[id] ?? fieldText(object, id);
  const others = objects.filter((other) => other.type === type && other.id !== object?.id);
  const isTaken = (id: string): boolean =>
    others.some((other) => placeName(fieldText(other, id)) === placeName(valueOf(id)));
  if (type === 'UCL' && others.length > 0 && (!valueOf('comando') || isTaken('comando')))
    refuseField('object', 'comando', "C'è già un UCL. Scrivi il Comando che distingue questo.");
  if (type === 'SUPPORTO' && isTaken('descrizione'))
    refuseField('object', 'descrizione', "C'è già un punto di supporto con questa descrizione. Distinguili.");
  if (values['numero-salvati'] && !/^[1-9]\d*$/.test(values['numero-salvati']))
    refuseField('object', 'numero-salvati', 'Scrivi un numero intero, da 1 in su.');
  if (!valueOf('data-fatto') !== !valueOf('ora-fatto'))
    refuseField(
      'object',
      valueOf('data-fatto') ? 'ora-fatto' : 'data-fatto',
      "Servono sia la data sia l'ora, anche approssimativa.",
    );
  return values;
}

/** Where the missing person lives is personal data. */
const sealedFor = (type: ObjectType, change: Change): Change =>
  type === 'ABITAZIONE' ? { ...change, sealed: [LINKS.shape, 'posizione'] } : change;

/** The first of a type has no index, and the next ones count from 2. */
function newObject({ objects }: Register, type: ObjectType, values: Values): Change {
  const taken = objects.filter((each) => each.type === type).map((each) => numberOf(each, LINKS.number));
  const number = Math.max(0, ...taken) + 1;
  const name = number > 1 ? `${type} ${number}` : type;
  const links = { [LINKS.object]: type, [LINKS.number]: String(number) };
  return sealedFor(type, creation('object', name, `${name} sulla mappa`, { ...values, ...links }));
}

function checkShapeOf(type: ObjectType, shape: Shape): void {
  const { title, shape: wanted } = OBJECT_TYPES[type];
  if (type === 'AREA_RICERCA') refuse("L'area di ricerca è un cerchio. Indica il suo centro e il raggio.");
  if (shape.type !== wanted)
    refuse(`${title}: serve ${wanted === 'Point' ? 'un punto solo' : "un'area chiusa"}.`);
}

export function placeObject(type: ObjectType, shape: Shape, typed: Typed): Command {
  return (register) => {
    checkShapeOf(type, shape);
    return newObject(register, type, { ...readAttributes(register, type, typed), ...shapeValues(shape) });
  };
}

/** The points that a search area can be drawn around. */
export const possibleCentres = ({ objects }: Register): MapObject[] =>
  objects.filter(({ type, shape }) => shape && ['PUA', 'UPN', 'PCA'].includes(type));

function circleValues(register: Register, centreId: string, typedRadius: string): Values {
  const centre = findOrRefuse(register.objects, centreId);
  if (centre.shape?.type !== 'Point' || !possibleCentres(register).includes(centre))
    refuse("Il centro dell'area è un PUA, un UPN o il PCA. Scegline uno.");
  const metres = parseNumber(typedRadius)!;
  if (metres < RADIUS_METRES.least || metres > RADIUS_METRES.most)
    refuseField('object', 'raggio', 'Scrivi i metri, da 10 a 100.000: per 1,5 km scrivi 1500.');
  const values = shapeValues(circleAround(centre.shape.coordinates, metres));
  return { ...values, posizione: `${values.posizione} (${centre.name})`, [LINKS.centre]: centre.id };
}

export function drawSearchArea(centreId: string, typed: Typed): Command {
  return (register) => {
    if (!centreId) refuse("Scegli il punto al centro dell'area.");
    const values = readAttributes(register, 'AREA_RICERCA', typed);
    return newObject(register, 'AREA_RICERCA', {
      ...values,
      ...circleValues(register, centreId, values.raggio!),
    });
  };
}

/** The search areas that were left behind when this point, their centre, was moved. */
export const areasLeftBehind = ({ objects }: Register, centre: MapObject): MapObject[] =>
  objects.filter(
    (area) =>
      fieldText(area, LINKS.centre) === centre.id &&
      (area.shapes.at(-1)?.seq ?? 0) < (centre.shapes.at(-1)?.seq ?? 0),
  );

/** Corrects an object's attributes. A search area is drawn again around where its centre is now. */
export function editObject(id: string, typed: Typed): Command {
  return (register) => {
    const object = findOrRefuse(register.objects, id);
    const values = readAttributes(register, object.type, typed, object);
    if (object.type === 'AREA_RICERCA') {
      const circle = circleValues(
        register,
        fieldText(object, LINKS.centre),
        values.raggio ?? fieldText(object, 'raggio'),
      );
      if (circle[LINKS.shape] !== fieldText(object, LINKS.shape)) Object.assign(values, circle);
    }
    return update(object, `${object.name}: dati corretti`, values);
  };
}

/** Without this rule, the map could call ground searched that no team was sent to. */
export const whyNotRedrawn = (mission: Mission): string | undefined =>
  mission.shape && (mission.hasValidSearch || mission.find)
    ? `${mission.name} ha già un esito: la sua forma non cambia più. Dividila, o disegna una nuova missione.`
    : undefined;

export function whyNotSplit(mission: Mission): string | undefined {
  if (hasTeamOut(mission)) return `Su ${mission.name} c'è una squadra. Dividila dopo il suo rientro.`;
  return (
    mission.find &&
    `${mission.name} è la missione del ${mission.find}, e resta com'è. Disegna una nuova missione.`
  );
}

function checkRedrawing(mission: Mission, shape: Shape): void {
  const kind = fieldText(mission, 'tipo');
  if (MISSION_KINDS[shape.type] !== kind) refuse(`${mission.name} è di tipo «${kind}». Disegnala come tale.`);
  const obstacle = whyNotRedrawn(mission);
  if (obstacle) refuse(obstacle);
}

/** Moves or redraws an object or a mission, or gives a mission its first shape. */
export function setShape(id: string, shape: Shape): Command {
  return ({ objects, missions }) => {
    const item = findOrRefuse<MapObject | Mission>([...objects, ...missions], id);
    if (item.shape && writeShape(item.shape) === writeShape(shape))
      refuse("La forma è la stessa di prima: non c'è niente da registrare.");
    if ('type' in item) {
      checkShapeOf(item.type, shape);
      return sealedFor(item.type, update(item, `${item.name}: posizione corretta`, shapeValues(shape)));
    }
    checkRedrawing(item, shape);
    return update(
      item,
      `Missione ${item.name} ${item.shape ? 'ridisegnata' : 'disegnata'}`,
      shapeValues(shape),
    );
  };
}

/** Cuts a zone or a path in two, in one entry. The larger part keeps the number, and both keep the state. */
export function splitMission(id: string, cut: Line): Command {
  return ({ missions, last }) => {
    const mission = findOrRefuse(missions, id);
    if (!mission.shape || mission.shape.type === 'Point')
      refuse('Si dividono solo le zone e i percorsi già disegnati.');
    const obstacle = whyNotSplit(mission);
    if (obstacle) refuse(obstacle);
    const [kept, part, ...more] = splitShape(mission.shape, cut);
    if (!kept || !part) refuse(`La linea non divide ${mission.name}. Falla passare da parte a parte.`);
    if (more.length > 0)
      refuse(`La linea divide ${mission.name} in ${more.length + 2} parti. Fai un taglio alla volta.`);
    const number = String(last.mission + 1);
    const name = `${MISSION_LETTERS[fieldText(mission, 'tipo')]}${number}`;
    const inherited = ['tipo', 'ambiente', 'tipo-percorso', 'descrizione'].filter((field) =>
      fieldText(mission, field),
    );
    return creation('mission', name, `Missione ${mission.name} divisa: nasce ${name}`, {
      ...Object.fromEntries(inherited.map((field) => [field, fieldText(mission, field)])),
      ...shapeValues(part),
      ...standingValues(mission),
      resto: `${mission.name}, ${describeShape(kept)}`,
      [LINKS.number]: number,
      [LINKS.parent]: id,
      [LINKS.rest]: storedShape(kept),
    });
  };
}
