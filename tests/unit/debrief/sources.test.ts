import { expect, test } from 'vitest';
import { sourcesOf } from '../../../src/verify/debrief-sources.ts';
import type { Verification } from '../../../src/verify/verdict.ts';
import { openPost, type TestPost } from '../support/debriefs.ts';

const signed = (post: TestPost, fingerprint: string) => ({
  name: 'diario.pdf',
  verification: {
    status: 'intact',
    diary: post.diary(),
    signatures: [{ signer: 'TWR', fingerprint, valid: true, original: true }],
  } as Verification,
});

const keys = (...args: Parameters<typeof sourcesOf>) => sourcesOf(...args).map(({ key }) => key?.status);

test('one name with two keys stands out within an event, and against the known keys', () => {
  const first = signed(openPost('twr'), 'a');
  const later = signed(openPost('twr', 'allarme', { event: 'altra' }), 'b');
  expect(keys([first, signed(openPost('twr'), 'b')])).toEqual(['conflict', 'conflict']);
  expect(keys([first, later])).toEqual(['unknown', 'unknown']);
  expect(keys([first, later], [{ name: 'TWR', fingerprint: 'a' }])).toEqual(['known', 'conflict']);
});
