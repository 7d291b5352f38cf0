import { SingleBar } from 'cli-progress';

/** Tells how many are done, and out of how many if that is known. */
export type ShowProgress = (done: number, total?: number) => void;

/** While `work` runs, a terminal's standard error shows how far it is, in `units` such as "events". */
export async function withProgress<Result>(
  units: string,
  work: (show: ShowProgress) => Promise<Result>,
): Promise<Result> {
  if (!process.stderr.isTTY) return work(() => undefined);
  const look = { barsize: 30, barCompleteChar: '█', barIncompleteChar: '░' };
  const bar = new SingleBar({ ...look, format: '{bar} {count}', clearOnComplete: true, linewrap: true });
  const countOf = (done: number) => ({ count: `${done.toLocaleString('en')} ${units}` });
  bar.start(1, 0, countOf(0));
  try {
    return await work((done, total) => bar.update(total ? done / total : 0, countOf(done)));
  } finally {
    bar.stop();
  }
}
