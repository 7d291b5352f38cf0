import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { STYLE_NONCE } from '../../app/style-nonce';

const colour = (name: string) => `var(--mantine-color-${name})`;

/** In the console's own colours, so that it follows light and dark. */
export const EDITOR_LOOK = [
  EditorView.cspNonce.of(STYLE_NONCE),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.propertyName, color: colour('anchor') },
      { tag: tags.string, color: colour('green-text') },
      { tag: tags.comment, color: colour('dimmed'), fontStyle: 'italic' },
    ]),
  ),
  EditorView.theme({
    '&': {
      maxHeight: 'max(20rem, 100dvh - 26rem)',
      border: '1px solid var(--line)',
      borderRadius: '6px',
      overflow: 'hidden',
    },
    '&.cm-focused': { outline: 'none', borderColor: colour('anchor') },
    '.cm-scroller': { font: '0.8125rem / 1.6 var(--mantine-font-family-monospace)' },
    '.cm-content': { minHeight: '18rem', caretColor: colour('text') },
    '.cm-gutters': { border: 'none', background: 'var(--page)', color: colour('dimmed') },
    '.cm-tooltip': { border: '1px solid var(--line)', background: colour('body') },
  }),
];
