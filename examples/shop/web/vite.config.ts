import lexipo from '@lexipo/unplugin/vite';
import { defineConfig } from 'vite';

export default defineConfig({ plugins: [lexipo()] });
