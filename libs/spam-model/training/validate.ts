import { blankModel, type BaseModel } from '../src/base/base-model';
import { classify, HOLD_ABOVE, SPAM_ABOVE } from '../src/classify';
import { learn } from '../src/site/learn';
import { fit } from './fit';
import { caughtAt, mean, percent, shareAbove } from './metrics';
import { isBlog, trainingSources, withLabel, type Row, type Source } from './sources';
import { videos } from './tubespam';

/** A source, and the model trained on all the others. */
interface Fold extends Source {
  base: BaseModel;
  spam: Row[];
  ham: Row[];
}

const TAUGHT = 50;
const ONE_SIDED = [5, 50, 1000];
const BANDS = [0, 0.1, 0.3, 0.5, 0.7, 0.9, 1];

export async function main(data: string): Promise<void> {
  const sources = trainingSources(data);
  const folds = sources.map((source): Fold => {
    const base = fit(sources.filter((other) => other !== source));
    return { ...source, base, spam: withLabel(source.rows, 'spam'), ham: withLabel(source.rows, 'ham') };
  });
  const labelled = folds.filter(({ spam }) => spam.length > 0);
  await print('Each source left out', folds, cold);
  await print(`Taught ${TAUGHT} + ${TAUGHT}`, labelled, taught);
  await print('Calibration on the blogs left out', folds.filter(isBlog), calibration);
  await print('Ham held after spam labels alone', labelled, ({ base, spam, ham }) =>
    heldAfter(base, spam, ham),
  );
  await print('The same from blank', labelled, ({ spam, ham }) => heldAfter(blankModel(), spam, ham));
  await print('Spam held after ham labels alone', labelled, ({ base, spam, ham }) =>
    heldAfter(base, ham, spam),
  );
  await print('TubeSpam from blank', videos(data), tubeSpam);
}

type Figures = Record<string, string>;

async function print<T extends Source>(
  title: string,
  sources: T[],
  measure: (source: T) => Promise<Figures>,
) {
  const table: Record<string, Figures> = {};
  for (const source of sources) table[source.name] = await measure(source);
  console.log(title);
  console.table(table);
}

async function scorer(base: BaseModel, labels: Row[] = []): Promise<(rows: Row[]) => number[]> {
  const site = labels.length > 0 ? await learn(base, labels) : undefined;
  return (rows) => rows.map(({ sample }) => classify(base, site, sample).score);
}

const quality = (spam: number[], ham: number[]): Figures => ({
  'caught at 1%': percent(caughtAt(0.01, spam, ham)),
  'spam held': percent(shareAbove(spam, HOLD_ABOVE)),
  'ham held': percent(shareAbove(ham, HOLD_ABOVE)),
  'spam marked': percent(shareAbove(spam, SPAM_ABOVE)),
  'ham marked': percent(shareAbove(ham, SPAM_ABOVE)),
  'top ham': Math.max(...ham).toFixed(4),
});

async function cold({ base, spam, ham }: Fold): Promise<Figures> {
  const score = await scorer(base);
  return quality(score(spam), score(ham));
}

async function taught({ base, spam, ham }: Fold): Promise<Figures> {
  const score = await scorer(base, [...spam.slice(0, TAUGHT), ...ham.slice(0, TAUGHT)]);
  return quality(score(spam.slice(TAUGHT)), score(ham.slice(TAUGHT)));
}

async function calibration({ base, spam, ham }: Fold): Promise<Figures> {
  const score = await scorer(base);
  const scores = [score(spam), score(ham)];
  const bands = BANDS.slice(1).map((to, at): [string, string] => {
    const from = BANDS[at] ?? 0;
    const [spams = 0, hams = 0] = scores.map((all) => all.filter((each) => each > from && each <= to).length);
    return [`${from} to ${to}`, `${spams} of ${spams + hams}`];
  });
  return Object.fromEntries(bands);
}

async function heldAfter(base: BaseModel, labels: Row[], others: Row[]): Promise<Figures> {
  const figures: Figures = {};
  for (const count of [0, ...ONE_SIDED]) {
    const score = await scorer(base, labels.slice(0, count));
    figures[`up to ${count}`] = percent(shareAbove(score(others), HOLD_ABOVE));
  }
  return figures;
}

/** The protocol trains on the first 70% of each class. The other columns start later, and wrap round. */
async function tubeSpam({ rows }: Source): Promise<Figures> {
  const figures: Figures = {};
  for (const start of [0, 0.25, 0.5, 0.75]) {
    const [spam, ham] = [split(withLabel(rows, 'spam'), start), split(withLabel(rows, 'ham'), start)];
    const score = await scorer(blankModel(), [...spam.taught, ...ham.taught]);
    const right = [
      ...score(spam.rest).map((each) => each > 0.5),
      ...score(ham.rest).map((each) => each <= 0.5),
    ];
    figures[`from ${start}`] = (100 * mean(right.map(Number))).toFixed(2);
  }
  return figures;
}

function split(rows: Row[], start: number): { taught: Row[]; rest: Row[] } {
  const first = Math.floor(rows.length * start);
  const turned = [...rows.slice(first), ...rows.slice(0, first)];
  const count = Math.floor(rows.length * 0.7);
  return { taught: turned.slice(0, count), rest: turned.slice(count) };
}
