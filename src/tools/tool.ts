import type { FormTool } from '../forms/tool.ts';
import type { Layout } from '../pdf/layout.ts';
import type { LoadableTool } from '../plan/load/tools.ts';

/**
 * A named tool: the one kind of code that knows a particular plan's rules. Its screens are found by its
 * name, in `islands/tools/<name>/`: `Embed.astro` for a chapter, `FormBody.tsx` for a diary's form,
 * and `debrief.ts` for its section of the debrief.
 */
export type Tool = LoadableTool & FormTool<Layout>;
