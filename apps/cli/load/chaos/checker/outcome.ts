import type { Api } from '../rig/api';

export interface Decision {
  id: string;
  revision: number;
  sequence: number;
  status: string;
  isAutomatic: boolean;
  content: string;
  at: number;
}

/** What the services say once all is quiet. */
export interface Outcome {
  /** By id. */
  intake: Record<string, string | undefined>;
  cases: { id: string; author: string; status: string }[];
  /** From the archive. */
  decisions: Decision[];
  /** The exit statuses of `moderato audit verify` and `replay`. */
  audit: { verify: number; replay: number };
  /** Processes that ended with no fault to blame. */
  died: string[];
}

interface ExportLine {
  event?: {
    type: string;
    subject: string;
    time: string;
    data: Pick<Decision, 'revision' | 'sequence' | 'status'> & { automatic: unknown };
  };
  personal?: { content: string };
}

export async function readStatuses(server: Api, ids: string[]): Promise<Outcome['intake']> {
  const statuses: Outcome['intake'] = {};
  for (const id of ids) {
    const answer = await server.send(`comments/${id}`);
    const { status } = (await answer.json()) as { status: string };
    if (answer.ok) statuses[id] = status;
  }
  return statuses;
}

export async function readCases(moderator: Api): Promise<Outcome['cases']> {
  const cases: Outcome['cases'] = [];
  for (let page = 1; ; page++) {
    const { items } = await moderator.insist<{
      items: { id: string; status: string; user: { id: string } }[];
    }>(`admin/comments?page_size=100&page=${page}`);
    if (items.length === 0) return cases;
    cases.push(...items.map(({ id, status, user }) => ({ id, status, author: user.id })));
  }
}

export async function readDecisions(auditor: Api): Promise<Decision[]> {
  const lines = (await (await auditor.send('admin/audit/export')).text()).trimEnd().split('\n');
  return lines.flatMap((line) => {
    const { event, personal } = JSON.parse(line) as ExportLine;
    if (event?.type !== 'comment.decided') return [];
    const { revision, sequence, status, automatic } = event.data;
    const [content, at] = [personal?.content ?? '', Date.parse(event.time)];
    return { id: event.subject, revision, sequence, status, isAutomatic: automatic !== null, content, at };
  });
}
