/** The machine lacks what a check needs. It is the one reason for which a check is skipped. */
export class Unavailable extends Error {}

/** Runs one check, and prints its verdict and its time on a line that `main.ts` counts. */
export function check(name: string, action: () => void): void {
  const start = performance.now();
  const print = (verdict: string, details = ''): void => {
    const seconds = ((performance.now() - start) / 1000).toFixed(1).padStart(6);
    console.log(
      `${verdict.padEnd(4)} ${seconds} s  ${name}${details.replaceAll('\n', '\n      ')}`,
    );
  };
  try {
    action();
    print('ok');
  } catch (error) {
    const maySkip = error instanceof Unavailable && !process.env.CI;
    print(maySkip ? 'skip' : 'FAIL', `\n${error}`);
  }
}
