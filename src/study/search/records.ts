import { routes, stepAnchor } from '../../plan/routes.ts';
import type { Plan, Role, Sheet } from '../../plan/types.ts';
import { phasesWithChain } from '../chain.ts';
import { variantName } from '../duties.ts';
import { glossaryEntries } from '../glossary.ts';

/** A place to land on: a step, a section or a term. An empty anchor is the top of the page. */
export type Block = { anchor: string; heading: string; text: string };

export type PageKind = 'Checklist' | 'Capitolo' | 'Ruolo' | 'Glossario' | 'Modulo' | 'Schema' | 'Piano';

/** One page of the index. The first block is its introduction, and has no heading. */
export type SearchRecord = {
  url: string;
  title: string;
  kind: PageKind;
  plan: string;
  roles: string[];
  phases: string[];
  blocks: Block[];
};

const intro = (text = ''): Block => ({ anchor: '', heading: '', text });
const sentences = (texts: (string | undefined)[]): string =>
  texts.flatMap((text) => (text ? [/[.:;!?]$/.test(text) ? text : `${text}.`] : [])).join(' ');
const fullName = ({ name, short }: Role): string => (name.includes(short) ? name : `${name} (${short})`);

function sheetBlocks(plan: Plan, { steps, asides, notInvolved }: Sheet): Block[] {
  const when = (only?: string | null): string => (only ? `Solo: ${variantName(plan, only)}` : '');
  const notesBefore = (step: string | null): string =>
    sentences(asides.filter(({ before }) => before === step).flatMap(({ text, only }) => [when(only), text]));
  const cases = steps.length > 0 ? `: ${notInvolved.map((id) => variantName(plan, id)).join(', ')}` : '';
  return [
    intro(
      sentences([notInvolved.length > 0 ? `Non coinvolto${cases}` : '', notesBefore(steps[0]?.id ?? null)]),
    ),
    ...steps.flatMap(({ id, text, only, parts }, index) => {
      const anchor = stepAnchor(id);
      const details = parts.flatMap((part) => [part.only === only ? '' : when(part.only), part.text]);
      // A note has no anchor of its own. From the step above it, it is in view.
      const notes = notesBefore(steps[index + 1]?.id ?? null);
      return [
        { anchor, heading: text, text: sentences([when(only), ...details]) },
        ...(notes ? [{ anchor, heading: 'Nota', text: notes }] : []),
      ];
    }),
  ];
}

function annexBlocks({ annexes }: Plan, chapter: string): Block[] {
  return annexes.flatMap(({ id, title, page }) => {
    const [slug, anchor = ''] = page.split('#');
    return slug === chapter ? [{ anchor, heading: `Allegato ${id}`, text: title }] : [];
  });
}

/** Everything that search can find in a plan. */
export function recordsOf(plan: Plan): SearchRecord[] {
  const page = (kind: PageKind, url: string, title: string, blocks: Block[]): SearchRecord => {
    return { kind, url, title, blocks, plan: plan.id, roles: [], phases: [] };
  };
  const sheets = plan.sheets.map((sheet) => {
    const phase = plan.phases.find(({ id }) => id === sheet.phase)!;
    const role = plan.roles.find(({ id }) => id === sheet.role)!;
    const url = routes.checklist(plan.id, phase.id, role.id);
    const record = page('Checklist', url, `${phase.name} · ${fullName(role)}`, sheetBlocks(plan, sheet));
    return { ...record, roles: [role.id], phases: [phase.id] };
  });
  const chapters = plan.chapters.map(({ slug, title, summary, sections: [opening, ...sections] }) =>
    page('Capitolo', routes.chapter(plan.id, slug), title, [
      intro(sentences([summary, opening?.text])),
      ...sections,
      ...annexBlocks(plan, slug),
    ]),
  );
  const roles = plan.roles.map((role) => ({
    ...page('Ruolo', routes.role(plan.id, role.id), fullName(role), [
      intro(sentences([role.summary, 'I compiti del ruolo, fase per fase, e la scheda da stampare'])),
    ]),
    roles: [role.id],
  }));
  const chains = phasesWithChain(plan).map(({ id, name }) => ({
    ...page('Schema', routes.chain(plan.id, id), `${name} · Catena di allertamento`, [
      intro('Chi avvisa chi.'),
    ]),
    phases: [id],
  }));
  const forms = plan.forms.map((form) => ({
    ...page('Modulo', routes.form(plan.id, form.id), form.title, [
      intro(sentences([form.intro, ...form.fields.map(({ label }) => label)])),
    ]),
    roles: form.roles ?? plan.roles.map(({ id }) => id),
  }));
  const terms = glossaryEntries(plan.glossary).map(({ anchor, term, meaning }) => ({
    anchor,
    heading: term,
    text: meaning,
  }));
  const phases = plan.phases.map(({ name, summary = '' }) => ({
    anchor: 'fasi',
    heading: name,
    text: summary,
  }));
  return [
    page('Piano', routes.plan(plan.id), plan.title, [intro(plan.summary), ...phases]),
    page('Glossario', routes.glossary(plan.id), 'Glossario', [intro(), ...terms]),
    ...[sheets, chapters, roles, chains, forms].flat(),
  ];
}
