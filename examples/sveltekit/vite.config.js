import { sveltekit } from '@sveltejs/kit/vite';
import lexipo from 'lexipo/unplugin/vite';

export default { plugins: [lexipo(), sveltekit()] };
