import { createServer } from 'vite';
import { expect, it, onTestFinished, vi } from 'vitest';
import lexipo from '../src/vite.js';
import { entry, project, write } from './project.js';

async function serve(root: string) {
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: [lexipo()],
    server: { middlewareMode: true, ws: false },
  });
  onTestFinished(() => server.close());
  return async (url: string) => (await server.transformRequest(url))?.code;
}

it('serves a catalog anew when an included file changes', async () => {
  const directory = project();
  const get = await serve(directory);
  expect(await get('/nl.po')).toContain('Welkom bij Tulip');
  const check = async () => {
    const code = await get('/nl.po');
    write(directory, { 'shared/brand.po': entry('Brand', 'Rose') });
    expect(code).toContain('Welkom bij Rose');
  };
  await vi.waitFor(check, { timeout: 20_000, interval: 400 });
});

it('leaves ?raw to Vite', async () => {
  const get = await serve(project());
  expect(await get('/nl.po?raw')).toContain('Welkom bij {id:brand}');
});
