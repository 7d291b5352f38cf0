import { readExport, Replayer, Verifier } from '@moderato/archive';
import { createEvent } from '@moderato/events';
import { decide, ENGINE_VERSION, gatherFacts, NO_RECORD, STATUS_AFTER } from '@moderato/policy';
import { Background, openSchema } from '@moderato/service';
import { Environment } from '@moderato/settings';
import {
  aComment,
  aSubmittedEvent,
  createTestDatabase,
  recordingLogger,
  uniqueName,
} from '@moderato/testing';
import { AuditKeys } from '../checkpoints/audit-keys';
import { Checkpoints } from '../checkpoints/checkpoints';
import { Exporter } from '../export/exporter';
import { audit } from '../index';
import { Archiver } from './archiver';
import { Chains } from './chains';
import { Eraser } from './eraser';

export const logger = recordingLogger();
export const environment = new Environment({ MODERATO_SECRET_KEY: 'a-secret-key-for-tests' });
export const keys = new AuditKeys(environment);
const NO_TOPICS = { catchUp: async () => true };
const BY = { kind: 'operator', name: 'operator' };
/** Importing this gives a test file its own archive, and each test a new site. */
export let database, chains, archiver, eraser, checkpoints, site;

beforeAll(async () => {
  database = await openSchema(audit, { databaseUrl: await createTestDatabase(), environment, logger });
  chains = new Chains(database);
  await chains.onModuleInit();
  archiver = new Archiver(database, chains);
  eraser = new Eraser(database, chains, keys);
  checkpoints = new Checkpoints(database, chains, keys, environment, new Background(logger));
});
beforeEach(() => (site = uniqueName('site')));
afterAll(() => database.close());

export async function* exported({ period = {}, ownKeys = keys } = {}) {
  const exporter = new Exporter(database, chains, ownKeys, NO_TOPICS);
  const header = await exporter.headerOf(site, period);
  for await (const lines of exporter.lines(header, { verify: true, replay: true }))
    yield lines.map(({ text }) => text);
}
export const verify = (options = {}) =>
  readExport(exported(options), (header) => new Verifier(header, options));
export const replay = (options) => readExport(exported(options), (header) => new Replayer(header));
export const found = ({ findings }) => findings.map(({ kind, entry }) => `${kind} ${entry}`);
export const submissions = (count) =>
  Array.from({ length: count }, (_, at) => aSubmittedEvent(`Comment ${at}.`, site));
export const run = async (statements) => {
  for (const statement of statements.split(';')) await database.query(statement, [site]);
};
export const everything = () => ({ where: 'site = $1', parameters: [site] });

export function configured(policy_version, policy) {
  const data = {
    sequence: policy_version,
    change: 'policy_changed',
    by: BY,
    name: site,
    url: null,
    keys: [],
  };
  return createEvent('sites', 'site.configured', {
    site,
    subject: site,
    data: { ...data, policy_version, policy },
  });
}

/** A comment's scoring event and its decision. */
export function judged(policy_version, policy, time = new Date().toISOString()) {
  const comment = aComment('Fair enough.', { policy_version });
  comment.personal = {
    ...comment.personal,
    author: { ...comment.personal.author, ip: '192.0.2.7' },
    masked: null,
  };
  const facts = gatherFacts(comment, { reports: [], evidence: [], banned: false, record: NO_RECORD }, policy);
  const { action, notify, ...verdict } = decide(facts, policy);
  const automatic = { action, notify, engine_version: ENGINE_VERSION, facts };
  const eventOf = (type, data) => ({
    ...createEvent('test', type, { site, subject: comment.comment_id, data: { ...comment, ...data } }),
    time,
  });
  return [
    eventOf('comment.scored', { reports: [], worker: 'w', personal: { ...comment.personal, evidence: [] } }),
    eventOf('comment.decided', { ...verdict, status: STATUS_AFTER[action], by: BY, automatic, ruling: null }),
  ];
}
