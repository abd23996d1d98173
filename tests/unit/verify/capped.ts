// Verifies one file in a process of its own, and prints the verdict with the peak memory.
import { verifyPath } from '../../../src/cli/verify.ts';

const { problem } = await verifyPath(process.argv[2]);
console.log(JSON.stringify({ problem, megabytes: process.resourceUsage().maxRSS / 1024 }));
