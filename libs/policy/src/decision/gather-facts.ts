import { canonicalHost, characterCount, findLinks } from '@moderato/text';
import { ageInDays } from '../admission/admission';
import { sectionOf, type Policy, type Section } from '../document/policy';
import { conditionOf } from '../rules/expression';
import { Report, type RuleInput } from '../rules/language';
import { NO_RECORD, type AuthorRecord } from './author-record';
import { combinedScore } from './combining/combine';
import { detectorStatus } from './detector';
import type { Facts, Restraint } from './facts';
import type { FilterReport } from './filter-report';
import { isMember } from './identity';

const MODERATOR_ROLES = ['moderator', 'admin'];
/** Up to the path, or to the punctuation of the sentence or markup around the link. */
const AUTHORITY = /^(?:https?:\/\/)?([^/\\?#,;!'()[\]*]*)/i;

/** A comment, as its events have it. */
export interface JudgedComment {
  target_type: string;
  target_id: string;
  target: { title: string | null; url: string | null; published_at: string | null } | null;
  parent_id: string | null;
  author_id: string | null;
  author_role: string | null;
  submitted_at: string;
  edit: { at: string } | null;
  failed_fields: string[];
  personal: {
    content: string;
    author: Record<'name' | 'email' | 'url' | 'ip' | 'user_agent', string | null>;
  };
}

/** What the filters found, and what only a database knows. */
interface Findings {
  reports: FilterReport[];
  evidence: { rule: string; excerpts: string[] }[];
  banned: boolean;
  shadowBanned?: boolean;
  record: AuthorRecord;
  restraint?: Restraint | null;
}

/** When this revision was written, which is the moment at which bans and ages are taken. */
export function writtenAt({ edit, submitted_at }: Pick<JudgedComment, 'edit' | 'submitted_at'>): string {
  return edit?.at ?? submitted_at;
}

/** Pure, like `decide`. */
export function gatherFacts(comment: JudgedComment, findings: Findings, policy: Policy): Facts {
  const facts: Facts = {
    target_type: comment.target_type,
    target_age_days: ageInDays(comment.target?.published_at ?? null, writtenAt(comment)),
    is_edit: comment.edit !== null,
    restraint: findings.restraint ?? null,
    author_banned: findings.banned,
    author_shadow_banned: findings.shadowBanned ?? false,
    author_is_moderator: MODERATOR_ROLES.includes(roleOf(comment) ?? ''),
    author_record: comment.author_id === null ? NO_RECORD : findings.record,
    failed_fields: comment.failed_fields,
    reports: findings.reports,
    matched_rules: [],
    failed_rules: [],
  };

  const section = sectionOf(policy, comment.target_type);
  let input: RuleInput | undefined;
  for (const { name, when } of section.rules) {
    input ??= ruleInput(comment, findings, facts, section);
    try {
      if (conditionOf(when)(input) === true) facts.matched_rules.push(name);
    } catch {
      facts.failed_rules.push(name);
    }
  }
  return facts;
}

function roleOf({ author_id, author_role }: JudgedComment): string | null {
  return isMember(author_id) ? author_role : null;
}

function ruleInput(
  comment: JudgedComment,
  { evidence }: Findings,
  facts: Facts,
  section: Section,
): RuleInput {
  const { content, author } = comment.personal;
  const namesIn = ({ rules }: FilterReport) => rules.map(({ name }) => name);
  const notRun = Object.keys(section.filters).map((filter) => ({
    filter,
    status: 'skipped',
    score: 0,
    rules: [],
  }));
  const reports = [...notRun, ...facts.reports.map((report) => ({ ...report, rules: namesIn(report) }))];
  // From the text itself, so that no stopped chain hides one. The links filter adds those in disguise.
  const reported = evidence.flatMap(({ rule, excerpts }) => (rule === 'has_link' ? excerpts : []));
  const links = [...new Set([...findLinks(content), ...reported])];
  return {
    comment: {
      content,
      length: BigInt(characterCount(content)),
      is_reply: comment.parent_id !== null,
      links,
      domains: [...new Set(links.flatMap((link) => canonicalHost(AUTHORITY.exec(link)?.[1] ?? '') ?? []))],
    },
    author: {
      id: comment.author_id ?? '',
      name: author.name ?? '',
      email: author.email ?? '',
      url: author.url ?? '',
      ip: author.ip ?? '',
      user_agent: author.user_agent ?? '',
      role: roleOf(comment) ?? '',
      signed_in: isMember(comment.author_id),
      approved: BigInt(facts.author_record.approved),
      spam: BigInt(facts.author_record.spam),
      taken_down: BigInt(facts.author_record.taken_down),
      upheld_reports: BigInt(facts.author_record.upheld_reports),
      age_days: BigInt(facts.author_record.age_days),
    },
    target: {
      type: comment.target_type,
      id: comment.target_id,
      title: comment.target?.title ?? '',
      url: comment.target?.url ?? '',
      age_days: BigInt(facts.target_age_days ?? 0),
    },
    reports: Object.fromEntries(
      reports.map(({ filter, status, score, rules }) => [filter, new Report(status, score, rules)]),
    ),
    rules: facts.reports.flatMap(namesIn),
    detector: detectorStatus(facts.reports, section),
    score: combinedScore(facts.reports, section),
  };
}
