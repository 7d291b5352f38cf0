import { Coordination } from '@moderato/coordination';
import { sectionOf, type FormSettings } from '@moderato/policy';
import { Injectable } from '@nestjs/common';
import { renderComment } from '../markdown/render';
import { checkLength } from '../submission/admission';
import { formAllowancesOf } from '../submission/allowances';
import { rateLimited, refused } from '../submission/refusals';
import { inlineTargetOf, type Sender } from '../submission/sender';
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
    private readonly coordination: Coordination,
  ) {}

  async open({ target_type, target_id }: TargetName, sender: Sender): Promise<FormView> {
    const { slug: site, policy } = sender.site;
    const { form, content } = sectionOf(policy, target_type);
    const key = { site, target_type, target_id };
    await this.count(form, sender);
    const { refusal } = await this.targets.look(policy, key);
    return {
      open: !refusal,
      refusal: refusal ?? null,
      content,
      // A visitor has no id, so a name is needed in any case.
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
      challenge: await this.challenges.forPreview(form, key, body.form?.nonce),
    };
  }

  private async count(form: FormSettings, sender: Sender): Promise<void> {
    const wait = await this.coordination.take(formAllowancesOf(sender, form));
    if (wait > 0) throw rateLimited('forms and previews from this address', wait);
  }
}
