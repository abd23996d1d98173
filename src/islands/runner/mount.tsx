import { render } from 'preact';
import { Post } from './Post.tsx';

// Mounted by hand: Astro's island loader would take a tenth of this page's script budget.
const root = document.getElementById('post')!;
const { plan, phase, role } = root.dataset;
render(<Post page={plan && phase && role ? { plan, phase, role } : undefined} />, root);
