import { exerciseMessage } from '../message-laws.js';
import type { FuzzTarget } from '../target.js';

export default {
  seeds: [
    'Read <link>the <b>{name}</b></link><br/>|<link>{name}</link> <br />',
    '<a href="/x?a=%20" title=\'{t}\'>a</a> &amp; <file>|<A onclick="x">b</a><img src=x>',
    '<0><1>{0}</1> of {n//"<i>"}</0>|</1><x:y {0}>',
  ],
  run: (input) => exerciseMessage(input, 'perl-brace-format'),
} satisfies FuzzTarget;
