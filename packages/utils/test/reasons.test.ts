import { describe, expect, it } from 'vitest';
import {
  acceptedReasons,
  expandReasons,
  isFatal,
  isReason,
  modeNumber,
  mustShowLocation,
  mustShowStack,
  REASONS,
  usesErrno,
} from '../src/index.js';

const withCode = (code: string) => expect.objectContaining({ code });

describe('reasons', () => {
  it.each([
    ['WARNING-FAULT', 'WARNING MISTAKE ERROR FAULT'],
    ['WARNING, INFO,INFO', 'INFO WARNING'],
    ['-INFO', 'TRACE ASSERT INFO'],
    ['ALERT-', 'ALERT FAILURE PANIC'],
    ['USER,SYSTEM', 'MISTAKE ERROR FAULT ALERT FAILURE'],
    ['ALL', REASONS.join(' ')],
    ['NONE', ''],
    ['', ''],
    [['PANIC', 'INFO'], 'INFO PANIC'],
  ])('expands %j', (list, reasons) => {
    expect(expandReasons(list).join(' ')).toBe(reasons);
  });

  it.each([
    ['constructor', 'reason-unknown'],
    ['USER-PANIC', 'reason-unknown'],
    ['ERROR-INFO', 'reason-range'],
  ])('refuses %s', (list, code) => {
    expect(() => expandReasons(list)).toThrow(withCode(code));
  });

  it('classifies them', () => {
    expect(['ERROR', 'USER', 'error'].map(isReason)).toEqual([true, false, false]);
    expect(REASONS.filter(isFatal)).toEqual(['ERROR', 'FAULT', 'FAILURE', 'PANIC']);
    expect(REASONS.filter(usesErrno)).toEqual(['FAULT', 'ALERT', 'FAILURE']);
  });
});

describe('modes', () => {
  it('are known by name or number', () => {
    expect(['NORMAL', 'verbose', '2', 3].map(modeNumber)).toEqual([0, 1, 2, 3]);
    for (const mode of ['LOUD', '', 4])
      expect(() => modeNumber(mode)).toThrow(withCode('mode-unknown'));
  });

  it('accept milder reasons as they rise', () => {
    const mildest = [0, 1, 2, 3].map((mode) => acceptedReasons(mode)[0]);
    expect(mildest).toEqual(['NOTICE', 'INFO', 'ASSERT', 'TRACE']);
  });

  it('add the location, then the stack', () => {
    const modes = [0, 1, 2, 3];
    expect(modes.filter((mode) => mustShowLocation(mode, 'WARNING'))).toEqual([2, 3]);
    expect(modes.filter((mode) => mustShowLocation(mode, 'INFO'))).toEqual([]);
    expect(modes.filter((mode) => mustShowStack(mode, 'ERROR'))).toEqual([3]);
    expect(modes.filter((mode) => mustShowStack(mode, 'PANIC'))).toEqual(modes);
  });
});
