// node gettext-extractor.mjs DIRECTORY OUTPUT: what a user of gettext-extractor writes to get the
// template of a code base that uses @wordpress/i18n.
import { GettextExtractor, JsExtractors } from 'gettext-extractor';

const MARKERS = {
  __: { text: 0 },
  _x: { text: 0, context: 1 },
  _n: { text: 0, textPlural: 1 },
  _nx: { text: 0, textPlural: 1, context: 3 },
};

const [directory = 'src', output = 'messages.pot'] = process.argv.slice(2);
const extractor = new GettextExtractor();
const calls = Object.entries(MARKERS).map(([name, positions]) =>
  JsExtractors.callExpression(name, { arguments: positions }),
);
extractor.createJsParser(calls).parseFilesGlob(`${directory}/**/*.@(js|jsx|ts|tsx)`);
extractor.savePotFile(output);
