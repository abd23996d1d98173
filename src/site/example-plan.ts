// The smallest whole plan, as the guide for adopters prints it. A test loads it, so the guide cannot go stale.

export const EXAMPLE_PLAN = `title: Piano del porto di Esempio
short: Porto
summary: Incendio in banchina.
version: Edizione 1
document: Piano portuale
roles:
  - id: sala
    name: Sala operativa
    short: Sala
phases:
  - id: incendio
    name: Incendio
`;

export const EXAMPLE_SHEET = `---
phase: incendio
role: sala
source: Piano portuale, § 3
---

<Step id="dirama" source="1">
  Dirama l'allarme.
  <Item id="piloti">Piloti</Item>
  <Item id="dogana">Dogana</Item>
</Step>

<Step id="chiama" source="2">
  Chiama il <Tel>115</Tel>.
</Step>
`;
