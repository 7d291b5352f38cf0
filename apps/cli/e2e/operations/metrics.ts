import { duringDatabaseOutage, eventually, startClassifier } from '@moderato/testing';
import { HELD_TEXT } from '../support/api';
import { read } from './files';
import { faultsIn, parseSeries, shippedQueries } from './metric-names';

export function metrics(platform) {
  let classifier, site;
  const scrape = async () => parseSeries((await platform.operator.get('/metrics')).body);
  const valueIn = (series, name, wanted = {}) =>
    series.find(
      (one) =>
        one.name === `moderato_${name}` &&
        Object.entries(wanted).every(([key, is]) => one.labels[key] === is),
    )?.value;
  const shows = (name, labels, value) =>
    eventually(async () => expect(valueIn(await scrape(), name, labels)).toBe(value));

  beforeAll(async () => {
    classifier = await startClassifier();
    const ours = { use: 'http', url: classifier.url, secret: classifier.secret, timeout_ms: 10_000 };
    site = await platform.createSite({ filters: { ours } }, { moderators: ['moderator@blog.example'] });
  });
  afterAll(() => classifier.close());

  it('follow a comment through the slow lane and a failing filter to its verdict', async () => {
    let fail;
    const failing = new Promise((resolve) => (fail = () => resolve('drop')));
    classifier.answerWith(() => failing);
    const answer = site.submit(HELD_TEXT);
    await shows('backlog_waiting', { backlog: 'slow_lane' }, 1);
    expect(valueIn(await scrape(), 'backlog_oldest_seconds', { backlog: 'slow_lane' })).toBeGreaterThan(0);
    fail();
    expect((await answer).body.status).toBe('held');

    await shows('backlog_waiting', { backlog: 'slow_lane' }, 0);
    await shows('verdicts_total', { status: 'held' }, 1);
    await shows('time_to_verdict_seconds_bucket', { le: '60' }, 1);
    await shows('filter_seconds_count', { filter: 'heuristics' }, 1);
    await shows('filter_failures_total', { filter: 'http' }, 1);
    await shows('notification_attempts_total', { channel: 'mail' }, 1);
  });

  it('count dead letters and refusals', async () => {
    await platform.transport.publish([{ topic: 'comment.reported', key: 'k', value: 'garbage' }]);
    await eventually(async () =>
      expect(valueIn(await scrape(), 'backlog_waiting', { backlog: 'dead_letters' })).toBeGreaterThan(0),
    );
    await site.submit('');
    await shows('http_problems_total', { service: 'intake', status: '422' }, 1);
  });

  it('have every name and label that the dashboard and the alerts use, and are all in the manual', async () => {
    const series = await scrape();
    expect(shippedQueries().flatMap((query) => faultsIn(query, series))).toEqual([]);
    const wrong = ['max by (lane) (moderato_backlog_waiting{backlog="post"}) + moderato_none', '{{group}}'];
    expect(faultsIn(wrong, series)).toHaveLength(4);

    const manual = read('docs/monitoring.md');
    const names = series.flatMap(({ name, labels }) => [
      name.replace(/_(bucket|sum|count)$/, ''),
      labels.backlog ?? labels.check ?? [],
    ]);
    expect([...new Set(names.flat())].filter((name) => !manual.includes(`\`${name}\``))).toEqual([]);
  });

  it("say on a service's own port that the database is away, as its readiness does", async () => {
    const { http } = platform.services.get('intake');
    await duringDatabaseOutage(platform.databaseUrl, async () => {
      const [page, probe] = await Promise.all([http.inject('/metrics'), http.inject('/readyz')]);
      const series = parseSeries(page.body);
      expect(valueIn(series, 'check_up', { check: 'database' })).toBe(0);
      expect(valueIn(series, 'backlog_waiting')).toBeUndefined();
      expect([probe.statusCode, probe.json().checks.database]).toEqual([503, 'down']);
    });
    await platform.ready();
  });
}
