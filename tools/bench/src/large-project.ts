// A generated project of real size: 5,000 files, 10,850 messages and 40 languages.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesUnder, scratch, shared } from '@lexipo/conformance/environment';
import { outputOf } from '@lexipo/conformance/perl/debian';

export const KEYWORDS = ['__', '__x', '__n:1,2', '__p:1c,2'];

const CALL = /(\/\* Translators:[^*]*\*\/ )?\b(__[npx]?|_)\(('[^']*'(?:, '[^']*')?)/g;

function generate(...args: string[]): void {
  outputOf(process.execPath, [shared('tools/make-project.mjs'), ...args]);
}

export function writeLargeProject(dialect: 'gettext' | 'lingui'): string {
  const cwd = scratch();
  generate(cwd, '--dialect', dialect);
  outputOf('git', ['init', '-q'], { cwd });
  return cwd;
}

/** Each round gives one message a new wording. */
export function reword(cwd: string, round: number): void {
  generate(cwd, '--edit', 'reword', '--round', String(round));
}

const phpMethod = (number: number, title: string): string => `
    /**
     * Lists the rows that the current user may see; it doesn't change its input.
     */
    public function rows${number}(array $rows, string $name, int $count = 0): array
    {
        $visible = array_filter($rows, fn ($row) => $row['size'] / 1024 > $count && !$row['hidden']);
        foreach ($visible as $key => $row) {
            $visible[$key]['link'] = "/api/v2/{$name}/rows?limit=" . ($count * ${number});
        }
        return ['rows' => $visible, 'title' => ${title}];
    }
`;

/** A PHP class with the messages of a script, and at least its size. */
function toPhp(script: string): string {
  const calls = [...script.matchAll(CALL)].map(
    ([, note = '', name, texts]) => `${note}${name}(${texts}${name === '__n' ? ', $count' : ''})`,
  );
  let methods = '';
  for (let number = 0; number < calls.length || methods.length < script.length; number++) {
    methods += phpMethod(number, calls[number] ?? '$name');
  }
  return `<?php\n\nfinal class Rows\n{${methods}}\n`;
}

/** The same project, with every other source in PHP. */
export function writeMixedProject(): string {
  const cwd = writeLargeProject('gettext');
  for (const [index, path] of filesUnder(join(cwd, 'src'), /\d\.[jt]sx?$/).entries()) {
    if (index % 2 === 0) continue;
    writeFileSync(path.replace(/\w+$/, 'php'), toPhp(readFileSync(path, 'utf8')));
    rmSync(path);
  }
  const configPath = join(cwd, 'lexipo.config.json');
  const config = JSON.parse(readFileSync(configPath, 'utf8'));
  const sources = { scanners: ['js', 'php'], keywords: KEYWORDS };
  Object.assign(config.domains.app, sources);
  writeFileSync(configPath, JSON.stringify(config));
  return cwd;
}
