import { routes } from '../plan/routes.ts';
import type { Link, Plan } from '../plan/types.ts';
import { phasesWithChain } from './chain.ts';

/** `within` is a further page that the link stands for, such as a role's printed card. */
export type ContentsLink = Link & { within?: string };
/** `overview` is where the plan's own page lists the same pages. */
export type ContentsSection = {
  title: string;
  overview: string;
  groups: { title?: string; links: ContentsLink[] }[];
};
export type Contents = { pages: ContentsLink[]; sections: ContentsSection[] };

/** Every study page of a plan, in the order of its sidebar. */
export function contentsOf(plan: Plan): Contents {
  const { id } = plan;
  const chapters = [...Map.groupBy(plan.chapters, ({ group }) => group)];
  const plain = (title: string, anchor: string, links: ContentsLink[]): ContentsSection => ({
    title,
    overview: `${routes.plan(id)}#${anchor}`,
    groups: [{ links }],
  });
  const sections = [
    {
      title: 'Capitoli',
      overview: `${routes.plan(id)}#capitoli`,
      groups: chapters.map(([group, each]) => ({
        title: chapters.length > 1 ? group : undefined,
        links: each.map(({ slug, title }) => ({ text: title, href: routes.chapter(id, slug) })),
      })),
    },
    plain(
      'Ruoli',
      'ruoli',
      plan.roles.map((role) => ({
        text: role.short,
        href: routes.role(id, role.id),
        within: routes.card(id, role.id),
      })),
    ),
    plain(
      'Chi avvisa chi',
      'fasi',
      phasesWithChain(plan).map((phase) => ({ text: phase.name, href: routes.chain(id, phase.id) })),
    ),
    plain(
      'Moduli',
      'moduli',
      plan.forms.map((form) => ({ text: form.title, href: routes.form(id, form.id) })),
    ),
  ];
  return {
    pages: [
      { text: 'Panoramica', href: routes.plan(id) },
      ...(plan.glossary.length > 0 ? [{ text: 'Glossario', href: routes.glossary(id) }] : []),
      { text: 'Mettiti alla prova', href: routes.quiz(id) },
      { text: 'Simula un evento', href: routes.practice(id) },
    ],
    sections: sections.filter(({ groups }) => groups.some(({ links }) => links.length > 0)),
  };
}
