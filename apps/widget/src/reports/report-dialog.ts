import type { Context } from '../discussion/context';
import { h } from '../dom/h';
import { ask } from '../forms/dialog';
import { choice, field, Mistake } from '../forms/fields';

/** With the longest reason, it stays within the API's 255. */
const MAX_DETAILS = 220;

export function askToReport(context: Context, id: string): Promise<boolean> {
  const { t, api } = context;
  const reasons = t.reportReasons.map((value) => h('input', { type: 'radio', name: 'reason', value }));
  const details = h('textarea', { className: 'input', rows: 2, maxLength: MAX_DETAILS });
  return ask(context, {
    title: t.reportTitle,
    intro: t.reportIntro,
    fields: [
      h(
        'fieldset',
        {},
        h('legend', {}, t.reportWhy),
        reasons.map((reason) => choice(reason.value, reason)),
      ),
      field(t.reportDetails, details),
    ],
    confirm: t.reportSend,
    act() {
      const reason = reasons.find(({ checked }) => checked);
      if (!reason) throw new Mistake(t.noReason, reasons[0]);
      return api.report(id, [reason.value, details.value.trim()].filter(Boolean).join(': '));
    },
  });
}
