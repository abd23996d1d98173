import { basename } from 'node:path';
import { variantsOf } from '../checklists.ts';
import { digestOf } from '../../base/digest.ts';
import { RESERVED_PLAN_IDS } from '../routes.ts';
import type { Chapter, Form, Plan, Sheet } from '../types.ts';
import { readChapterBody } from './chapter.ts';
import { PlanFolder } from './folder.ts';
import { formFile } from './form-schema.ts';
import { addReverseLinks, pageProblem, refProblem } from './links.ts';
import { readMdx } from './mdx.ts';
import { oneOf, PlanError, type Problem } from './problems.ts';
import * as schema from './schema.ts';
import { readGlossaryAndAids } from './search-aids.ts';
import { readSheetBody } from './sheet.ts';
import { formWithTool, readToolData, type LoadableTool } from './tools.ts';

type Frame = Omit<Plan, 'hash' | 'sheets' | 'chapters'>;

const ids = (list: { id: string }[]): string[] => list.map(({ id }) => id);

function readForms(
  folder: PlanFolder,
  names: string[],
  roles: string[],
  tools: LoadableTool[],
  toolData: Plan['tools'],
): Form[] {
  const formTools = tools.filter(({ form }) => form).map(({ name }) => name);
  return names.flatMap((id) => {
    const path = `forms/${id}.yaml`;
    const form = folder.yaml(path, formFile);
    for (const role of form?.roles?.filter((each) => !roles.includes(each)) ?? []) {
      folder.reportAt(path, 'roles:', `Unknown role "${role}". Use one of: ${oneOf(roles)}.`);
    }
    if (form?.tool && !formTools.includes(form.tool))
      folder.reportAt(path, 'tool:', `Unknown tool "${form.tool}". Use one of: ${oneOf(formTools)}.`);
    if (!form) return [];
    const tool = tools.find((each) => each.form && each.name === form.tool);
    return [tool ? formWithTool(folder, { id, ...form }, tool, toolData) : { id, ...form }];
  });
}

/** `forms` names every form's file, so that a step is not blamed for a mistake inside one. */
function readSheets(folder: PlanFolder, plan: Frame, forms: string[]): Sheet[] {
  const linkChecks: (() => void)[] = [];
  const known = { phase: ids(plan.phases), role: ids(plan.roles) };
  const sheets: Sheet[] = folder.list('checklists', '.mdx').flatMap((name) => {
    const path = `checklists/${name}.mdx`;
    const report = folder.reporter(path);
    const text = folder.text(path);
    const file = text === undefined ? undefined : readMdx(text, schema.sheetFrontmatter, report);
    if (!file) return [];
    const { phase, role } = file.meta;
    const unknown = (['phase', 'role'] as const).filter((key) => !known[key].includes(file.meta[key]));
    for (const key of unknown) {
      const fix = `Add it to plan.yaml, or use one of: ${oneOf(known[key])}.`;
      folder.reportAt(path, `${key}:`, `Unknown ${key} "${file.meta[key]}". ${fix}`);
    }
    if (unknown.length > 0) return [];
    if (name !== `${phase}/${role}`)
      report(2, `The path and the frontmatter differ. Move the file to checklists/${phase}/${role}.mdx.`);
    const body = readSheetBody(file.body, {
      plan: plan.id,
      phase,
      variants: variantsOf(plan, phase),
      annexes: plan.annexes,
      forms,
      report,
      expectRef: (ref, line, only) =>
        linkChecks.push(() => {
          const problem = refProblem(sheets, ref, only);
          if (problem) report(line, problem);
        }),
    });
    return [{ ...file.meta, ...body }];
  });
  linkChecks.forEach((check) => check());
  const rank = (sheet: Sheet): number =>
    known.phase.indexOf(sheet.phase) * known.role.length + known.role.indexOf(sheet.role);
  addReverseLinks(sheets.sort((a, b) => rank(a) - rank(b)));
  return sheets;
}

function readChapters(folder: PlanFolder, plan: Frame): Chapter[] {
  const chapters = folder.list('chapters', '.mdx').flatMap((slug) => {
    const path = `chapters/${slug}.mdx`;
    const report = folder.reporter(path);
    if (!schema.ID.test(slug)) report(1, `The file's name becomes its address. ${schema.ID_RULE}`);
    const text = folder.text(path);
    const file = text === undefined ? undefined : readMdx(text, schema.chapterFrontmatter, report);
    const context = { plan: plan.id, annexes: plan.annexes, tools: Object.keys(plan.tools), report };
    return file ? [{ slug, ...file.meta, ...readChapterBody(file.body, context) }] : [];
  });
  for (const [path, list] of [
    ['annexes.yaml', plan.annexes],
    ['decks.yaml', plan.decks],
  ] as const) {
    for (const { page } of list) {
      const problem = pageProblem(chapters, page);
      if (problem) folder.reportAt(path, page, problem);
    }
  }
  return chapters.sort((a, b) => a.order - b.order);
}

function readPlan(folder: PlanFolder, id: string, tools: LoadableTool[]): Plan | undefined {
  const report = folder.reporter('plan.yaml');
  if (!schema.ID.test(id)) report(1, `The folder's name is the plan's id. ${schema.ID_RULE}`);
  if (RESERVED_PLAN_IDS.includes(id)) report(1, `The site uses the path /${id}/. Rename the folder.`);
  if (!folder.has('plan.yaml')) report(1, 'The file is missing. Add it, as docs/authoring.md shows.');
  const outline = folder.yaml('plan.yaml', schema.planFile);
  if (!outline) return undefined;
  if (outline.variants.length === 0 && outline.phases.some(({ variants }) => variants)) {
    folder.reportAt(
      'plan.yaml',
      'variants: true',
      'A phase has variants but the plan lists none. List them.',
    );
    return undefined;
  }
  const formIds = folder.list('forms', '.yaml');
  const toolData = readToolData(folder, outline, tools);
  const frame: Frame = {
    id,
    ...outline,
    forms: readForms(folder, formIds, ids(outline.roles), tools, toolData),
    ...readGlossaryAndAids(folder, outline, formIds),
    annexes: folder.yaml('annexes.yaml', schema.annexesFile) ?? [],
    decks: folder.yaml('decks.yaml', schema.decksFile) ?? [],
    tools: toolData,
  };
  const sheets = readSheets(folder, frame, formIds);
  return {
    ...frame,
    hash: digestOf({ sheets, forms: frame.forms }),
    sheets,
    chapters: readChapters(folder, frame),
  };
}

/** Reads the given plan folders. Throws a PlanError that lists every problem in all of them. */
export function readPlanFolders(paths: string[], tools: LoadableTool[]): Plan[] {
  const problems: Problem[] = [];
  const plans = paths.flatMap((path) => {
    const folder = new PlanFolder(path);
    const plan = readPlan(folder, basename(path), tools);
    problems.push(...folder.problems);
    return plan ?? [];
  });
  if (problems.length > 0) throw new PlanError(problems);
  return plans.sort((a, b) => a.order - b.order);
}
