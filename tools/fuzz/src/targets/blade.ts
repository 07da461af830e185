import { exerciseScanner } from '../scan-laws.js';
import type { FuzzTarget } from '../target.js';

export default {
  seeds: [
    "{{-- translators: a --}}{{ __('b') }}{!! __(\"c $d\") !!}@if (__('e')) @lang('f') @{{ g }}",
    "@php __('a'); // b @endphp <x-c :d=\"__('e')\" /><?php __('f') ?>@verbatim {{ @endverbatim",
  ],
  run: (input) => exerciseScanner('blade', input),
} satisfies FuzzTarget;
