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

it('serves a catalog at the next request after a missing include appears', async () => {
  const directory = project({ 'nl.po': '$include "new.po"\n' });
  const get = await serve(directory);
  await expect(get('/nl.po')).rejects.toThrow('include-not-found');
  write(directory, { 'new.po': entry('Brand', 'Iris') });
  expect(await get('/nl.po')).toContain('Iris');
});
