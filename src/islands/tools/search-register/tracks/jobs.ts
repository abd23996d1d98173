// What the tracks' worker is asked, and what it answers.
import type {
  CoverageAnswer,
  CoverageQuestion,
} from '../../../../tools/search-register/map/zone-coverage.ts';
import type { TrackDigest } from '../../../../tools/search-register/map/tracks.ts';

export type TrackReading =
  { digest: TrackDigest; bytes: Uint8Array<ArrayBuffer>; notes: string[] } | { problem: string };

export type Jobs = {
  read: { question: Blob; answer: TrackReading };
  coverage: { question: CoverageQuestion; answer: CoverageAnswer };
};

export type Job = { [Name in keyof Jobs]: { name: Name; question: Jobs[Name]['question'] } }[keyof Jobs];
export type Reply<Answer> = { answer: Answer } | { error: string };
