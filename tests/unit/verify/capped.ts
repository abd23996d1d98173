// Verifies one file in a process of its own, and prints the verdict with the peak memory.
import { verifyPath } from '../../../src/cli/verify-path.ts';

let problem;
for await (const { verification } of verifyPath(process.argv[2])) problem = verification.problem;
console.log(JSON.stringify({ problem, megabytes: process.resourceUsage().maxRSS / 1024 }));
