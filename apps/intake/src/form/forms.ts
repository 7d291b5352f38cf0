import { sectionOf, type FormSettings } from '@moderato/policy';
import { Injectable } from '@nestjs/common';
import { formAllowancesOf } from '../commenters/allowances';
import { Participation } from '../commenters/participation';
import { signInRefusal } from '../commenters/refusals';
import { isSignedIn, type Sender } from '../commenters/sender';
import { renderComment } from '../markdown/render';
import { checkLength, inlineTargetOf } from '../submission/admission';
import { refused } from '../submission/refusals';
import type { PreviewedComment } from '../submission/submission.dto';
import type { TargetName } from '../targets/target.dto';
import { Targets } from '../targets/targets';
import { Challenges } from './challenges';
import type { FormView, PreviewView } from './form-views';

/** What a page asks for before it submits. Neither request stores anything, or runs a filter. */
@Injectable()
export class Forms {
  constructor(
    private readonly targets: Targets,
    private readonly challenges: Challenges,
    private readonly participation: Participation,
  ) {}

  async open({ target_type, target_id }: TargetName, sender: Sender): Promise<FormView> {
    const { slug: site, policy } = sender.site;
    const { form, content, notifications } = sectionOf(policy, target_type);
    const key = { site, target_type, target_id };
    await this.count(form, sender);
    const refusal = (await this.targets.look(policy, key)).refusal ?? signInRefusal(sender);
    const state = {
      open: !refusal,
      refusal: refusal ?? null,
      content,
      subscriptions: notifications.subscriptions,
    };
    if (isSignedIn(sender)) return { ...state, required: [], forced_preview: false, challenge: null };
    return {
      ...state,
      // Readers know a guest by nothing else, so a name is needed in any case.
      required: form.require_email ? ['name', 'email'] : ['name'],
      forced_preview: form.forced_preview,
      challenge: refusal ? null : await this.challenges.forForm(form, key),
    };
  }

  async preview(body: PreviewedComment, sender: Sender): Promise<PreviewView> {
    const { slug: site, policy } = sender.site;
    const { form, content } = sectionOf(policy, body.target_type);
    const key = { site, target_type: body.target_type, target_id: body.target_id };
    await this.count(form, sender);
    checkLength(body.content, content);
    const { refusal } = await this.targets.look(policy, key, inlineTargetOf(body, sender));
    if (refusal) throw refused(refusal);
    return {
      content_html: renderComment(body.content),
      challenge: isSignedIn(sender) ? null : await this.challenges.forPreview(form, key, body.form?.nonce),
    };
  }

  private count(form: FormSettings, sender: Sender): Promise<void> {
    return this.participation.take(formAllowancesOf(sender, form), 'forms and previews from this address');
  }
}
