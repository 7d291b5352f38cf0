import { div, h, type Child } from './h';
import { icon, type IconName } from './icons';

export type Tone = 'plain' | 'good' | 'waiting' | 'bad';

const ICONS = { plain: 'alert', good: 'done', waiting: 'clock', bad: 'alert' } as const;

/** One line. A bad one is read out when it appears. */
export function note(tone: Tone, text: string): HTMLElement {
  return h(
    'p',
    { className: `note ${tone}`, role: tone === 'bad' ? 'alert' : null },
    icon(ICONS[tone]),
    text,
  );
}

export function notice(tone: Tone, symbol: IconName, title: string, ...details: Child[]): HTMLElement {
  const words = div('notice-words', h('strong', {}, title), details);
  return h('div', { className: `notice ${tone}`, tabIndex: -1 }, icon(symbol), words);
}
