import { chunkBySize } from '@moderato/concurrency';
import type { IdKind } from '@moderato/events';
import { unavailable } from '@moderato/http';
import type { Found, Person, RecordPage, RecordsQuestion, SearchQuestion } from '@moderato/privacy';
import { SERVICE_NAMES, type ServiceName } from '../routing/routes';
import type { Inquiry } from './inquiry';

export const FIND_PATH = '/api/v1/admin/audit/people/find';

const COMMENTS_PER_SEARCH = 1000;
const IDS_PER_PAGE = 100;

type Scope = Omit<SearchQuestion, 'comments'>;
type Listed = Map<IdKind, Set<string>>;

/** Intake knows who is behind an address. Without it, any service can check the name and the caller. */
export async function personOf(inquiry: Inquiry, name: unknown): Promise<Person> {
  const found = await inquiry.ask<Person>('intake', FIND_PATH, name);
  if (found) return { user_id: found.user_id, emails: found.emails };
  for (const service of inquiry.answering) {
    const named = await inquiry.ask<Person>(service, '/holdings/person', name);
    if (named) return named;
  }
  throw unavailable('The export');
}

/** The ids of all that is theirs, by what any service knows. */
export async function listedOf(inquiry: Inquiry, scope: Scope): Promise<Listed> {
  const listed: Listed = new Map();
  const search = async (question: SearchQuestion) => {
    const answers = inquiry.answering.map((service) =>
      inquiry.ask<Found>(service, '/holdings/search', question),
    );
    for (const { kind, ids } of (await Promise.all(answers)).flatMap((found) => found ?? [])) {
      const known = listed.get(kind) ?? new Set();
      for (const id of ids) known.add(id);
      listed.set(kind, known);
    }
  };
  await search(scope);
  for (const comments of pagesOf(listed.get('comments') ?? [], COMMENTS_PER_SEARCH))
    await search({ ...scope, comments });
  return listed;
}

/** JSON Lines, a page at a time. The last line says whether that was all. */
export async function* exportLines(
  inquiry: Inquiry,
  site: unknown,
  scope: Scope,
  listed: Listed,
): AsyncGenerator<string> {
  const { person, from = null, to = null } = scope;
  yield line({ kind: 'person', site, ...person, from, to, exported_at: new Date().toISOString() });
  const services = [];
  for (const service of SERVICE_NAMES) {
    let records = 0;
    for await (const page of pagesFrom(inquiry, service, scope, listed)) {
      records += page.length;
      if (page.length > 0) yield page.map((record) => line({ kind: 'record', service, ...record })).join('');
    }
    services.push({ service, answered: !inquiry.silent.has(service), records });
  }
  yield line({ kind: 'end', complete: inquiry.silent.size === 0, services });
}

async function* pagesFrom(
  inquiry: Inquiry,
  service: ServiceName,
  scope: Scope,
  listed: Listed,
): AsyncGenerator<RecordPage['records']> {
  const ask = async (question: RecordsQuestion) =>
    inquiry.silent.has(service) ? undefined : inquiry.ask<RecordPage>(service, '/holdings/records', question);
  for (const [kind, all] of listed) {
    for (const ids of pagesOf(all, IDS_PER_PAGE)) {
      const page = await ask({ ...scope, listed: { kind, ids } });
      if (!page) return;
      yield page.records;
    }
  }
  for (
    let page = await ask(scope);
    page;
    page = page.next ? await ask({ ...scope, at: page.next }) : undefined
  )
    yield page.records;
}

function pagesOf(ids: Iterable<string>, size: number): string[][] {
  return chunkBySize([...ids].sort(), size, () => 1);
}

function line(value: object): string {
  return `${JSON.stringify(value)}\n`;
}
