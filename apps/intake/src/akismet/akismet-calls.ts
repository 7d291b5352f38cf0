import { Injectable } from '@nestjs/common';
import { Checks } from './checking/checks';
import { Feedback, type Label } from './checking/feedback';
import { json, THANKS, type Answer } from './protocol/answers';
import { blogFailure, type Call } from './protocol/call';
import { Usage } from './usage/usage';
import { UsageReports } from './usage/usage-reports';

/** WordPress saves a key only if its plan is active. */
const SUBSCRIPTION = {
  account_id: 0,
  account_type: 'moderato',
  account_name: 'Moderato',
  status: 'active',
  next_billing_date: false,
  limit_reached: false,
};

/** What each path of the protocol does. */
@Injectable()
export class AkismetCalls {
  readonly byPath = new Map<string, (call: Call) => Answer | Promise<Answer>>([
    ['1.1/verify-key', () => ({ body: 'valid' })],
    ['1.1/comment-check', (call) => blogFailure(call.field) ?? this.check(call)],
    ['1.1/submit-spam', (call) => blogFailure(call.field) ?? this.submit(call, 'spam')],
    ['1.1/submit-ham', (call) => blogFailure(call.field) ?? this.submit(call, 'ham')],
    ['1.1/get-subscription', () => json(SUBSCRIPTION)],
    ['1.1/get-stats', (call) => this.reports.statistics(call)],
    // Only an admin revokes a key. Other blogs may be using it.
    ['1.1/deactivate', () => ({ body: 'deactivated' })],
    // WordPress would hand it to akismet.com for its charts, so there is none.
    ['1.1/token', () => ({ body: '' })],
    ['1.2/usage-limit', (call) => this.reports.limit(call)],
    ['1.2/key-sites', (call) => this.reports.blogs(call)],
  ]);

  constructor(
    private readonly checks: Checks,
    private readonly feedback: Feedback,
    private readonly usage: Usage,
    private readonly reports: UsageReports,
  ) {}

  private async check(call: Call): Promise<Answer> {
    const answer = await this.checks.check(call);
    if (answer.body === 'true') this.usage.count(call, 'spam');
    if (answer.body === 'false') this.usage.count(call, 'ham');
    return answer;
  }

  private async submit(call: Call, label: Label): Promise<Answer> {
    await this.feedback.give(call, label);
    this.usage.count(call, label === 'spam' ? 'missed_spam' : 'false_positives');
    return THANKS;
  }
}
