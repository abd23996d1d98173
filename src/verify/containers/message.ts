// E-mail (.eml), PEC included. Loaded only when a message is met.
import PostalMime from 'postal-mime';
import { source } from '../../signature/bytes.ts';
import { Rejection } from '../problems.ts';
import { messageStart } from './kinds.ts';

/** The attachments. A message inside it, such as a PEC's `postacert.eml`, is one of them. */
export async function readMessage(bytes: Uint8Array): Promise<{ name: string; bytes: Uint8Array }[]> {
  const options = { forceRfc822Attachments: true, maxRfc822NestingDepth: 0 };
  const { attachments } = await PostalMime.parse(source(bytes.subarray(messageStart(bytes))), options).catch(
    () => {
      throw new Rejection('archive-damaged');
    },
  );
  return attachments.map(({ filename, mimeType, content }) => ({
    name: filename ?? (mimeType === 'message/rfc822' ? 'messaggio.eml' : 'allegato'),
    bytes: new Uint8Array(content as ArrayBuffer),
  }));
}
