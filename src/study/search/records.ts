import { toolOf, type FormTool } from '../../forms/tool.ts';
import { routes, stepAnchor } from '../../plan/routes.ts';
import type { Form, Plan, Role, Sheet } from '../../plan/types.ts';
import { phasesWithChain } from '../chain.ts';
import { variantName } from '../duties.ts';
import { glossaryEntries } from '../glossary.ts';
import { toolEntries } from './tool-text.ts';

/** A place to land on: a step, a section or a term. An empty anchor is the top of the page. */
export type Block = { anchor: string; heading: string; text: string };

export type PageKind =
  'Checklist' | 'Capitolo' | 'Ruolo' | 'Glossario' | 'Modulo' | 'Schema' | 'Piano' | 'Guida' | 'Pagina';

/** The plan of a page that belongs to none. No plan can have this id. */
export const NO_PLAN = '_';

/** One page of the index. The first block is its introduction, and has no heading. */
export type SearchRecord = {
  url: string;
  title: string;
  kind: PageKind;
  plan: string;
  roles: string[];
  phases: string[];
  blocks: Block[];
  /** What a reader might ask that the page answers. */
  questions: string[];
};

const intro = (text = ''): Block => ({ anchor: '', heading: '', text });
const sentences = (texts: (string | undefined)[]): string =>
  texts.flatMap((text) => (text ? [/[.:;!?]$/.test(text) ? text : `${text}.`] : [])).join(' ');
const fullName = ({ name, short }: Role): string => (name.includes(short) ? name : `${name} (${short})`);

function sheetBlocks(plan: Plan, { steps, asides, notInvolved, questions = [] }: Sheet): Block[] {
  const when = (only?: string | null): string => (only ? `Solo: ${variantName(plan, only)}` : '');
  const notesBefore = (step: string | null): string =>
    sentences(
      [...asides, ...questions]
        .filter(({ before }) => before === step)
        .flatMap(({ text, only }) => [when(only), text]),
    );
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

/** A short first text is the entry's name. */
function toolBlocks(data: unknown, anchor = ''): Block[] {
  return toolEntries(data).map(([first = '', ...others]) =>
    others.length > 0 && first.length < 80
      ? { anchor, heading: first, text: sentences(others) }
      : { anchor, heading: 'Strumento', text: sentences([first, ...others]) },
  );
}

function formBlocks(form: Form, tools: FormTool[]): Block[] {
  const tool = toolOf(form, tools);
  const fields = form.fields.map(({ section, label, hint, options = [] }) => [
    section,
    label,
    hint,
    options.join(', '),
  ]);
  return [
    intro(sentences([form.intro, ...fields.flat()])),
    ...(form.views ?? []).map(({ title, note = '' }) => ({ anchor: '', heading: title, text: note })),
    ...toolBlocks({ blanks: tool?.blanks(form), rules: tool?.rules, readings: tool?.readings }),
  ];
}

/** Everything that search can find in a plan. `tools` gives the fields and rules of the forms that name one. */
export function recordsOf(plan: Plan, tools: FormTool[] = []): SearchRecord[] {
  const page = (
    kind: PageKind,
    url: string,
    title: string,
    blocks: Block[],
    questions: string[] = [],
  ): SearchRecord => {
    return { kind, url, title, blocks, questions, plan: plan.id, roles: [], phases: [] };
  };
  const sheets = plan.sheets.map((sheet) => {
    const phase = plan.phases.find(({ id }) => id === sheet.phase)!;
    const role = plan.roles.find(({ id }) => id === sheet.role)!;
    const url = routes.checklist(plan.id, phase.id, role.id);
    const record = page('Checklist', url, `${phase.name} · ${fullName(role)}`, sheetBlocks(plan, sheet));
    return { ...record, roles: [role.id], phases: [phase.id] };
  });
  const chapters = plan.chapters.map(
    ({ slug, title, summary, questions, embeds, sections: [opening, ...sections] }) =>
      page(
        'Capitolo',
        routes.chapter(plan.id, slug),
        title,
        [
          intro(sentences([summary, opening?.text])),
          ...sections,
          ...annexBlocks(plan, slug),
          ...embeds.flatMap(({ tool, anchor }) => toolBlocks(plan.tools[tool], anchor)),
        ],
        questions,
      ),
  );
  const roles = plan.roles.map((role) => ({
    ...page(
      'Ruolo',
      routes.role(plan.id, role.id),
      fullName(role),
      [intro(sentences([role.summary, 'I compiti del ruolo, fase per fase, e la scheda da stampare']))],
      plan.aids?.roles[role.id]?.questions,
    ),
    roles: [role.id],
  }));
  const chains = phasesWithChain(plan).map(({ id, name }) => ({
    ...page('Schema', routes.chain(plan.id, id), `${name} · Catena di allertamento`, [
      intro('Chi avvisa chi.'),
    ]),
    phases: [id],
  }));
  const embedded = plan.chapters.flatMap(({ embeds }) => embeds.map(({ tool }) => tool));
  const forms = plan.forms.map((form) => ({
    ...page(
      'Modulo',
      routes.form(plan.id, form.id),
      form.title,
      [
        ...formBlocks(form, tools),
        ...(form.tool && !embedded.includes(form.tool) ? toolBlocks(plan.tools[form.tool]) : []),
      ],
      plan.aids?.forms[form.id]?.questions,
    ),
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
    page('Pagina', routes.quiz(plan.id), 'Quiz', [intro('Domande per ripassare e mettersi alla prova.')]),
    page('Pagina', routes.practice(plan.id), 'Simula un evento', [
      intro('Esercitati da solo su uno scenario.'),
    ]),
    ...[sheets, chapters, roles, chains, forms].flat(),
  ];
}
