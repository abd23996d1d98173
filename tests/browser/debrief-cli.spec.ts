// No browser here, but `diario demo` reads the built site, as these tests do.
import { spawnSync } from 'node:child_process';
import { appendFileSync, writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';

const diario = (...args: string[]) =>
  spawnSync(process.execPath, ['src/cli/main.ts', ...args], { encoding: 'utf8' });

test('the demo debriefs to its known results, and a bad file blocks nothing', () => {
  const files = diario('demo', test.info().outputPath('nuova/cartella')).stdout.trim().split('\n');
  expect(files).toHaveLength(6);
  const json = (...args: string[]) => JSON.parse(diario('debrief', '--json', ...files, ...args).stdout);
  const whole = json();
  expect(whole.diaries.map(({ role }: { role: string }) => role)).toEqual([
    'twr',
    'vvf',
    'ssa',
    '118',
    'airgest',
    'enac',
  ]);
  expect(whole.handoffs[0]).toMatchObject({ from: 'twr', to: 'vvf', seconds: 14 });
  expect(whole.missed).toContainEqual(expect.objectContaining({ role: 'enac', step: 'informa-ansv' }));
  expect(json('--offset', 'vvf=0').handoffs).toContainEqual(
    expect.objectContaining({ to: 'vvf', seconds: 61 }),
  );
  expect(diario('debrief', ...files).stdout).toContain('Chi ha atteso chi? Attesa massima: 3 min 45 s');

  appendFileSync(files[5], 'aggiunta');
  const csv = diario('debrief', '--csv', ...files, 'assente.pdf');
  expect([csv.status, csv.stderr.trim().split('\n').length]).toEqual([0, 2]);
  expect(csv.stdout).toMatch(/^\ufeffTipo;Data;Ora;/);
  expect(csv.stdout).not.toContain('Funzionario di turno ENAC');
  expect(json('--include', files[5]).diaries[5]).toMatchObject({
    role: 'enac',
    status: 'altered',
    unverified: true,
  });
  expect(diario('debrief', files[5]).status).toBe(1);
});

test('wrong usage exits with 2, and a folder that cannot be written with 1', () => {
  const many = Array.from({ length: 201 }, (_, index) => `${index}.pdf`);
  expect(diario('debrief', ...many)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('201 file'),
  });
  expect(diario('debrief', 'a.pdf', '--json', '--csv').status).toBe(2);
  expect(diario('demo').status).toBe(2);
  const path = test.info().outputPath('file');
  writeFileSync(path, '');
  expect(diario('demo', path)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Non si può scrivere'),
  });
});
