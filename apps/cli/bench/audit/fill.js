import { randomBytes } from 'node:crypto';
import { v7 as uuid } from 'uuid';

const COMMENTS_AT_ONCE = 160;

/** The default preset, and two rules for replay to run again. */
export const POLICY = {
  rules: [
    { name: 'many links', when: 'size(comment.links) > 2', action: 'hold' },
    { name: 'refunds', when: 'comment.content.matches("(?i)refund|chargeback")', action: 'notify' },
  ],
};

const SENTENCES = [
  'Thanks for writing this up, it cleared up something that had puzzled me for weeks.',
  'I tried the second approach on an older machine, and it took about twice as long.',
  'Does anyone know whether this still holds for the newest version?',
  'The notes at https://docs.example/guide say otherwise, though they may be out of date.',
  'We asked for a refund in the end, and got it within a week.',
  'Buy now: cheap pills and casino bonuses at https://offers.example/win',
  'I do not agree with the conclusion, but the figures are useful all the same.',
];

export function sampleComment(at) {
  const [a, b] = randomBytes(2);
  return {
    target_type: 'article',
    target_id: String(at % 20),
    content: [at, at * 3 + 1, at * at + 2].map((pick) => SENTENCES[pick % SENTENCES.length]).join(' '),
    author: {
      id: uuid(),
      name: 'Reader',
      email: `reader${at}@mail.example`,
      ip: `198.18.${a}.${b}`,
      user_agent: 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0',
    },
  };
}

/** Repeats the site's comment events under new ids, through the service's own archiver, up to `size` events. */
export async function fill({ Archiver, Chains, Database }, url, site, size) {
  const started = process.cpuUsage();
  const database = await Database.open({
    url,
    schema: 'audit',
    migrations: [],
    poolSize: 2,
    logger: console,
  });
  const chains = new Chains(database);
  await chains.onModuleInit();
  const archiver = new Archiver(database, chains);
  const samples = await database.query(
    `SELECT json_agg(jsonb_set(event::jsonb, '{data,personal}', personal::jsonb) ORDER BY event #>> '{data,sequence}') AS events
     FROM events WHERE site = $1 AND type LIKE 'comment.%' GROUP BY subject`,
    [site],
  );
  for (let left = size - (await chains.headOf(site)).length, next = 0; left > 0;) {
    const events = Array.from({ length: COMMENTS_AT_ONCE }, () =>
      copyOf(samples[next++ % samples.length].events),
    );
    await archiver.add(events.flat().slice(0, left));
    left -= events.flat().length;
  }
  const { user, system } = process.cpuUsage(started);
  await database.close();
  return { cpuSeconds: (user + system) / 1e6, megabytes: null };
}

function copyOf(events) {
  const [subject, time] = [uuid(), new Date().toISOString()];
  return events.map((event) => ({
    ...event,
    id: uuid(),
    subject,
    time,
    data: { ...event.data, comment_id: subject },
  }));
}
