import { JSON_LINES, type LongAnswer } from '../export/long-answer';

const PROGRESS_MS = 500;

type Work = (onProgress: (done: number, total: number) => void) => Promise<object>;

/**
 * Keeps the connection from falling silent, which a gateway takes for a failure. A caller that accepts JSON
 * Lines gets `progress` lines and then a `report` line; any other gets white space and then the report.
 */
export async function answerWithReport(
  answer: LongAnswer,
  accept: string | undefined,
  work: Work,
): Promise<void> {
  const inLines = accept?.includes(JSON_LINES) ?? false;
  const type = inLines ? JSON_LINES : 'application/json';
  let progress = { done: 0, total: 0 };
  const beat = setInterval(() => {
    answer.begin(type);
    // A reader that has left also ends the work.
    answer.write(inLines ? `${JSON.stringify({ progress })}\n` : ' ').catch(() => undefined);
  }, PROGRESS_MS);
  try {
    const report = await work((done, total) => (progress = { done, total }));
    answer.begin(type);
    answer.end(`${JSON.stringify(inLines ? { report } : report)}\n`);
  } finally {
    clearInterval(beat);
  }
}
