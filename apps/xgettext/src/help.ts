import { type CommandHelp, renderHelp } from '@lexipo/command-kit';
import { FLAGS } from './flags.js';

export type CommandName = 'xgettext-perl' | 'xgettext-ts';

const PAGES: Record<CommandName, Pick<CommandHelp, 'summary' | 'examples'>> = {
  'xgettext-perl': {
    summary: 'find the messages in Perl or Template Toolkit files, and update the PO files',
    examples: [
      {
        description: 'Update locale/DOMAIN.po and every locale/DOMAIN/LANGUAGE.po',
        command: 'xgettext-perl -p locale lib bin',
      },
      {
        description: 'Add the loc() calls of templates to the domain shop',
        command: 'xgettext-perl -p locale -t TT2-loc -d shop templates',
      },
      {
        description: 'In CI: fail if someone forgot to extract',
        command: 'xgettext-perl -p locale -c shop=shop.json --check lib bin',
      },
    ],
  },
  'xgettext-ts': {
    summary: 'find the messages in JavaScript, TypeScript, Vue and Svelte, and update the PO files',
    examples: [
      {
        description: 'Update locale/shop.po and every locale/shop/LANGUAGE.po',
        command: 'xgettext-ts -p locale -d shop src',
      },
      {
        description: 'Add markers of your own, and leave line numbers out',
        command: 'xgettext-ts -p locale -d shop -k t -k _x:1,2c --add-location file src',
      },
      {
        description: 'In CI: fail if someone forgot to extract',
        command: 'xgettext-ts -p locale -d shop --check src',
      },
    ],
  },
};

export function helpText(name: CommandName): string {
  return renderHelp({
    name,
    ...PAGES[name],
    usage: ['-p DIR [FLAGS] FILE|DIRECTORY...', '-p DIR [FLAGS] --files-from FILE'],
    flags: FLAGS,
    sections: {
      'Exit status':
        '0 on success; 1 after an error, or if --check finds a file out of date or a message without a domain.',
    },
  });
}
