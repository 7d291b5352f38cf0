import { messageOf, UserError } from '@moderato/settings';
import { openCommentFile } from '../comment-files';
import { instanceUrl } from '../options';
import { defaultTarget, siteKey, type SubmitOptions } from './options';
import { Progress } from './progress';
import { sendRows } from './send-rows';
import { Summary } from './summary';
import { VerdictsFile } from './verdicts-file';

const OUTAGE_MS = 30_000;

export async function submit(path: string, options: SubmitOptions): Promise<void> {
  const stop = new AbortController();
  const summary = await sendFile(path, options, stop);
  const { rows, refused, badRows, stopped } = summary;

  // A run that never got going has one line to say, and no counts.
  if (stopped && rows === badRows) throw stop.signal.reason;
  process.stdout.write(`${options.json ? summary.asJson() : summary.asText()}\n`);
  if (stopped) {
    const reason: unknown = stop.signal.reason;
    throw reason instanceof UserError
      ? new UserError(`Stopped at line ${stopped.line}. ${stopped.detail}`)
      : reason;
  }
  if (options.strict && refused + badRows > 0) process.exitCode = 1;
}

async function sendFile(path: string, options: SubmitOptions, stop: AbortController): Promise<Summary> {
  const instance = { url: instanceUrl(options), key: siteKey(options), concurrency: options.concurrency };
  const summary = new Summary();
  const progress = new Progress();
  const interrupt = () => stop.abort(new UserError('Interrupted.'));
  const file = await openCommentFile(path, { ...options, onNotice: progress.say, signal: stop.signal });
  let verdicts: VerdictsFile | undefined;

  try {
    if (options.verdicts !== undefined) verdicts = new VerdictsFile(options.verdicts, path);
    process.once('SIGINT', interrupt);
    progress.start(file.shareRead() !== undefined);
    const stoppedAt = await sendRows(file.rows, {
      ...instance,
      stop,
      target: defaultTarget(path, options),
      waitMs: options.wait * 1000,
      outageMs: OUTAGE_MS,
      onNotice: progress.sayOnce,
      onProgress: () => progress.rowDone(file.shareRead()),
      onOutcome: (outcome) => {
        summary.add(outcome);
        if (outcome.kind !== 'stored')
          progress.say(`line ${outcome.line}: ${outcome.error.detail} [${outcome.error.code}]`);
        verdicts?.add(outcome);
      },
    });
    if (stoppedAt !== undefined) summary.stopped = { line: stoppedAt, detail: messageOf(stop.signal.reason) };
    return summary;
  } finally {
    process.off('SIGINT', interrupt);
    progress.stop();
    verdicts?.close();
    file.close();
  }
}
