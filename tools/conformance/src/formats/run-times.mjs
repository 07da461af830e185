// Asks the JavaScript run times. Usage: run-times.mjs FOLDER_WITH_NODE_MODULES <jobs.json
// @ts-nocheck: the run times are installed on demand, so their types are not here.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const require = createRequire(`${process.argv[2]}/`);
const jsonAt = (path) => JSON.parse(readFileSync(path, 'utf8'));

const RUN_TIMES = {
  async 'wordpress-script'({ script }) {
    const { createI18n } = require('@wordpress/i18n');
    const i18n = createI18n(JSON.parse(script).locale_data.messages, 'app');
    return ({ msgctxt, msgid, msgidPlural, count }) =>
      count === undefined
        ? i18n._x(msgid, msgctxt, 'app')
        : i18n._nx(msgid, msgidPlural, count, msgctxt, 'app');
  },
  async jed({ folder, locale }) {
    const Jed = require('jed');
    const jed = new Jed(jsonAt(`${folder}/jed-${locale}.json`));
    return ({ msgctxt, msgid, msgidPlural, count }) =>
      jed.dcnpgettext('app', msgctxt, msgid, msgidPlural, count);
  },
  async 'vue3-gettext'({ folder, locale }) {
    const { createGettext } = await import(
      `${process.argv[2]}/node_modules/vue3-gettext/dist/index.js`
    );
    const translations = jsonAt(`${folder}/vue.json`);
    const gettext = createGettext({ translations, defaultLanguage: locale, silent: true });
    return ({ msgctxt, msgid, msgidPlural, count }) =>
      count === undefined
        ? gettext.$pgettext(msgctxt, msgid)
        : gettext.$npgettext(msgctxt, msgid, msgidPlural, count);
  },
  async i18next({ folder, locale }) {
    const lng = locale.replace('_', '-');
    const resources = { [lng]: { translation: jsonAt(`${folder}/i18next-${locale}.json`) } };
    const settings = { lng, resources, keySeparator: false, nsSeparator: false };
    const t = await require('i18next').createInstance().init(settings);
    return ({ msgctxt: context, msgid, count }) =>
      t(msgid, { context, count, skipInterpolation: true });
  },
};

const jobs = JSON.parse(readFileSync(0, 'utf8'));
const answers = {};
for (const [format, load] of Object.entries(RUN_TIMES)) {
  answers[format] = [];
  for (const job of jobs) answers[format].push(job.questions.map(await load(job)));
}
console.log(JSON.stringify(answers));
