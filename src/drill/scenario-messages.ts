// What can be wrong in a scenario: in Italian for a director who loads a file, in English for the build.
import { HINTS } from '../base/typed-values.ts';

export type Language = 'it' | 'en';
export type Message = Record<Language, string>;

/** The keys and list positions that lead to a value, such as `['injects', 2, 'to']`. */
export type Path = (string | number)[];
export type Report = (path: Path, message: Message) => void;

const NOUNS = {
  role: { it: 'Il ruolo', en: 'role' },
  phase: { it: 'La fase', en: 'phase' },
  variant: { it: 'La variante', en: 'variant' },
  step: { it: 'Il passo', en: 'step' },
  option: { it: "L'alternativa", en: 'option' },
  field: { it: 'Il campo', en: 'field' },
  objective: { it: "L'obiettivo", en: 'objective' },
  key: { it: 'La voce', en: 'key' },
  trigger: { it: 'Il tipo di invio', en: 'trigger' },
};
export type Noun = keyof typeof NOUNS;

const say = (it: string, en: string): Message => ({ it, en });

export const MESSAGES = {
  syntax: (cause: string) =>
    say(
      'Il file non è YAML o JSON valido. Fai i rientri con gli spazi, non con le tabulazioni, e metti tra virgolette i testi che contengono ": ".',
      `${cause}. Check the indentation, and quote text that has ": ".`,
    ),
  noScenario: say(
    'Il file non contiene scenari. Scegli un file con le voci name, briefing, phase, objectives e injects.',
    'The file holds no scenario. Give it name, briefing, phase, objectives and injects.',
  ),
  missing: (key: string) => say(`Manca la voce «${key}». Aggiungila.`, `"${key}" is missing. Add it.`),
  notText: say(
    'Qui serve un testo. Se contiene ": ", mettilo tra virgolette.',
    'This must be text. Quote it if it has ": ".',
  ),
  tooLong: (limit: number) =>
    say(
      `Il testo supera i ${limit} caratteri. Accorcialo.`,
      `The text is over ${limit} characters. Shorten it.`,
    ),
  notList: say(
    'Qui serve un elenco. Inizia ogni riga con "- ".',
    'This must be a list. Start each line with "- ".',
  ),
  emptyList: say("L'elenco è vuoto. Aggiungi almeno una voce.", 'The list is empty. Add at least one entry.'),
  notMap: say('Qui servono righe del tipo "voce: valore".', 'This must be lines of "key: value".'),
  notFlag: say('Scrivi true oppure false.', 'Write true or false.'),
  notId: (found: string) =>
    say(
      `«${found}» non è un id valido. Usa lettere minuscole, cifre e trattini.`,
      `"${found}" is not an id. Use lower-case letters, digits and hyphens.`,
    ),
  notDuration: say(
    'Scrivi il tempo come 4:30 (minuti e secondi), 90s, 3m o 2h.',
    'Write the time as 4:30 (minutes and seconds), 90s, 3m or 2h.',
  ),
  notStep: (found: string) =>
    say(
      `«${found}» non indica un passo. Scrivi ruolo/passo oppure fase/ruolo/passo.`,
      `"${found}" names no step. Write role/step or phase/role/step.`,
    ),
  notField: (found: string) =>
    say(
      `«${found}» non indica un campo. Scrivi ruolo/passo#campo.`,
      `"${found}" names no field. Write role/step#field.`,
    ),
  unknown: (noun: Noun, found: string, known: readonly string[]) =>
    say(
      `${NOUNS[noun].it} «${found}» non esiste. ${known.length > 0 ? `Scegli tra: ${known.join(', ')}.` : 'Togli questa voce.'}`,
      `Unknown ${NOUNS[noun].en} "${found}". ${known.length > 0 ? `Use one of: ${known.join(', ')}.` : 'There is none, so remove this.'}`,
    ),
  repeated: (found: string) =>
    say(`«${found}» compare due volte. Tienine uno solo.`, `"${found}" is repeated. Keep one.`),
  otherPlan: (found: string, plan: string) =>
    say(
      `Lo scenario è scritto per il piano «${found}», non per «${plan}». Scegli quel piano, oppure un altro file.`,
      `The scenario is for the plan "${found}", not "${plan}". Move it to that plan's folder.`,
    ),
  needsVariant: (known: string[]) =>
    say(
      `Manca la variante. Aggiungi «variant», scegliendo tra: ${known.join(', ')}.`,
      `The variant is missing. Add "variant", with one of: ${known.join(', ')}.`,
    ),
  oneTrigger: say(
    'Indica quando parte il messaggio con una sola di queste voci: at, after, late, hand: true.',
    'Say when the inject is sent with exactly one of: at, after, late, hand: true.',
  ),
  delayAlone: say(
    '«delay» vale solo insieme ad «after». Toglilo.',
    '"delay" goes only with "after". Remove it.',
  ),
  timesDiffer: say(
    '«at» e «trigger» non concordano. Correggili, oppure togli uno dei due.',
    '"at" and "trigger" disagree. Correct them, or remove one.',
  ),
  noSheet: (role: string, phase: string) =>
    say(
      `Il ruolo «${role}» non ha una scheda nella fase «${phase}». Scrivi fase/ruolo/passo, o togli il passo.`,
      `The role "${role}" has no sheet in the phase "${phase}". Write phase/role/step, or remove the step.`,
    ),
  otherVariant: (step: string, variant: string) =>
    say(
      `Il passo «${step}» non c'è nella variante «${variant}». Toglilo, o cambia la variante.`,
      `The step "${step}" is absent from the variant "${variant}". Remove it, or change the variant.`,
    ),
  phaseNotOpen: (phase: string) =>
    say(
      `A questo punto nessun messaggio ha aperto la fase «${phase}». Aggiungi «phase: ${phase}» a questo o a uno precedente.`,
      `No inject has opened the phase "${phase}" by then. Add "phase: ${phase}" to this one or an earlier one.`,
    ),
  neverFires: (step: string) =>
    say(
      `Il messaggio non partirebbe mai: nessuno dei precedenti attende «${step}». Aggiungi il passo al loro «expects».`,
      `This inject would never be sent: no earlier one expects "${step}". Add the step to an earlier "expects".`,
    ),
  neverLate: (step: string, inject: string) =>
    say(
      `Il messaggio non partirebbe mai: «${step}» non ha una scadenza. Aggiungi «within» a «${inject}».`,
      `This inject would never be sent: "${step}" has no deadline. Add "within" to "${inject}".`,
    ),
  idleDeadline: say(
    "C'è una scadenza ma nessun passo atteso. Aggiungi «expects», o togli «within».",
    'There is a deadline but no expected step. Add "expects", or remove "within".',
  ),
  zeroDeadline: say(
    'Nessuno può rispettare una scadenza di zero secondi. Allungala, o togli «within».',
    'Nobody can meet a deadline of zero seconds. Lengthen it, or remove "within".',
  ),
  notExpected: (step: string) =>
    say(
      `Questo messaggio non attende «${step}». Aggiungi il passo a «expects».`,
      `This inject does not expect "${step}". Add the step to "expects".`,
    ),
  needsOption: (step: string, known: string[]) =>
    say(
      `Il passo «${step}» ha più alternative. Indica quella giusta in «options», tra: ${known.join(', ')}.`,
      `The step "${step}" has alternatives. Give the right one in "options", from: ${known.join(', ')}.`,
    ),
  otherOption: (step: string, earlier: string) =>
    say(
      `Per «${step}» è già attesa l'alternativa «${earlier}». Tienine una sola.`,
      `The option "${earlier}" is already expected for "${step}". Keep one.`,
    ),
  undecided: (step: string, decider: string, key: 'options' | 'values') =>
    say(
      `Il passo «${step}» dipende da «${decider}». Attendi prima quello, e indicane l'esito in «${key}».`,
      `The step "${step}" hangs on "${decider}". Expect that first, and give its outcome in "${key}".`,
    ),
  ruledOut: (step: string, decider: string, outcome: string) =>
    say(
      `Il passo «${step}» non ricorre quando «${decider}» vale «${outcome}». Togli il passo, o cambia l'esito.`,
      `The step "${step}" does not apply when "${decider}" is "${outcome}". Remove the step, or change the outcome.`,
    ),
  otherCase: (step: string, other: string) =>
    say(
      `I passi «${step}» e «${other}» appartengono a casi che si escludono. Tienine uno solo.`,
      `The steps "${step}" and "${other}" belong to cases that exclude each other. Keep one.`,
    ),
  wrongType: (found: string, type: 'number' | 'time') =>
    say(
      `«${found}» non va bene per questo campo. ${HINTS[type]}`,
      `"${found}" is not a ${type}, which this field takes. Write it as ${type === 'time' ? '9:05' : '12 or 3,5'}.`,
    ),
};
