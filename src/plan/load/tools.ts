import type { z } from 'zod';
import type { Form, PlanOutline } from '../types.ts';
import type { PlanFolder } from './folder.ts';
import { oneOf } from './problems.ts';

/** What the loader needs to know of a tool. It is handed the list, and names no tool itself. */
export type LoadableTool = {
  name: string;
  /** The schema of `tools/<name>.yaml`, for a tool that chapters embed. */
  dataSchema?: (plan: Pick<PlanOutline, 'phases' | 'roles'>) => z.ZodType;
  /** Other tools whose data this one reads. */
  needs?: string[];
  /** Present on a tool that a form can name. */
  form?: unknown;
  /** Present on a tool whose form has the plan's own fields and carries the tool's data. It checks that they agree. */
  formProblems?: (form: Form) => string[];
};

/** A form that names `tool`, with the data that the tool needs in a diary. */
export function formWithTool(
  folder: PlanFolder,
  form: Form,
  tool: LoadableTool,
  toolData: Record<string, unknown>,
): Form {
  const report = (key: string, message: string): void =>
    folder.reportAt(`forms/${form.id}.yaml`, key, message);
  if (!tool.formProblems) {
    if (form.fields.length > 0) report('fields:', 'A tool brings its own. Write "fields: []".');
    return form;
  }
  if (!(tool.name in toolData)) report('tool:', `The tool needs its data. Add tools/${tool.name}.yaml.`);
  const data = toolData[tool.name] as Form['data'];
  if (!data) return form;
  for (const problem of tool.formProblems({ ...form, data })) report('tool:', problem);
  return { ...form, data };
}

/** Reads `tools/`. A file with a problem keeps its name, so that chapters do not also report it missing. */
export function readToolData(
  folder: PlanFolder,
  plan: Pick<PlanOutline, 'phases' | 'roles'>,
  tools: LoadableTool[],
): Record<string, unknown> {
  const known = tools.filter(({ dataSchema }) => dataSchema);
  const data = folder.list('tools', '.yaml').map((name) => {
    const path = `tools/${name}.yaml`;
    const schema = known.find((tool) => tool.name === name)?.dataSchema?.(plan);
    const names = oneOf(known.map((tool) => tool.name));
    if (!schema) folder.reporter(path)(1, `Unknown tool "${name}". Name the file after one of: ${names}.`);
    for (const needed of known.find((tool) => tool.name === name)?.needs ?? [])
      if (!folder.has(`tools/${needed}.yaml`))
        folder.reporter(path)(1, `This tool reads the data of "${needed}". Add tools/${needed}.yaml.`);
    return [name, schema && folder.yaml(path, schema)];
  });
  return Object.fromEntries(data);
}
