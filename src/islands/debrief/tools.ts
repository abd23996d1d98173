// A tool joins the debrief through islands/tools/<name>/debrief.ts, which is light and loads the rest on demand.
import type { JSX } from 'preact';
import type { Bytes } from '../../base/bytes.ts';
import type { Debrief } from '../../debrief/analyse.ts';
import type { Log } from '../../debrief/types.ts';
import type { Diary, EntryOf } from '../../diary/types.ts';
import type { PlanData } from '../../plan/types.ts';

/** A diary's form that the tool has something to show of. */
export type ToolUse = { log: Log; form: string };
export type SectionProps = ToolUse & { debrief: Debrief };

/** A diary, and the bytes of its attached files by SHA-256. */
export type ExampleDiary = { diary: Diary; files?: Map<string, Bytes> };

export type DebriefTool = {
  /** The section's anchor, its name in the menu, and its heading. */
  part: { id: string; short: string; title: string };
  hasSection: (entries: EntryOf<'form'>[]) => boolean;
  loadSection: () => Promise<(props: SectionProps) => JSX.Element>;
  example?: { label: string; make: (plan: PlanData) => Promise<ExampleDiary> };
};

/** The id of a plan that uses each tool, by the tool's name. */
export type ToolPlans = Record<string, string>;

const FOUND = import.meta.glob<DebriefTool>('../tools/*/debrief.ts', { eager: true, import: 'debriefTool' });

const toolNamed = (name: string | undefined): DebriefTool | undefined => FOUND[`../tools/${name}/debrief.ts`];

export function toolUses({ logs }: Debrief): [DebriefTool, ToolUse[]][] {
  const uses = new Map<DebriefTool, ToolUse[]>();
  for (const log of logs)
    for (const [form, { definition, entries }] of log.state.forms) {
      const tool = toolNamed(definition.tool);
      if (tool?.hasSection(entries)) uses.set(tool, [...(uses.get(tool) ?? []), { log, form }]);
    }
  return [...uses];
}

export type ToolExample = NonNullable<DebriefTool['example']> & { plan: string };

export const toolExamples = (plans: ToolPlans): ToolExample[] =>
  Object.entries(plans).flatMap(([name, plan]) => {
    const example = toolNamed(name)?.example;
    return example ? [{ ...example, plan }] : [];
  });
