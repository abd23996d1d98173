// What can be done to a shape that was drawn.
export { shapeProblem } from './shape-problem.ts';
export { simplifyShape } from './simplify-shape.ts';
export { splitShape } from './split-shape.ts';
