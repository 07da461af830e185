import { django } from './django.js';
import type { Ecosystem } from './ecosystem.js';
import { flask } from './flask.js';
import { gettextBuild } from './gettext-build.js';
import { gnomeExtension } from './gnome-extension.js';
import { perlTextDomain } from './perl.js';
import { vueGettext } from './vue-gettext.js';
import { wordpress } from './wordpress.js';

/** The first that knows a domain's catalogs describes it. */
export const ECOSYSTEMS: readonly Ecosystem[] = [
  django,
  wordpress,
  gnomeExtension,
  perlTextDomain,
  gettextBuild,
  flask,
  vueGettext,
];
