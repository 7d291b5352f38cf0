import { withProgress, type ShowProgress } from '../audit/progress';

const LOG_EVERY_MS = 10_000;

/** A terminal gets a bar. A log, such as that of a job on a server, gets a line now and then. */
export function withLoggedProgress<Result>(
  units: string,
  work: (show: ShowProgress) => Promise<Result>,
): Promise<Result> {
  if (process.stderr.isTTY) return withProgress(units, work);
  let loggedAt = Date.now();
  return work((done, total) => {
    if (Date.now() - loggedAt < LOG_EVERY_MS) return;
    loggedAt = Date.now();
    console.error(
      `${done.toLocaleString('en')} ${units}${total ? ` (${Math.floor((100 * done) / total)}%)` : ''}`,
    );
  });
}
