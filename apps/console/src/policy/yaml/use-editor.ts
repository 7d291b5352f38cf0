import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { yaml } from '@codemirror/lang-yaml';
import { lintGutter, setDiagnostics } from '@codemirror/lint';
import { EditorState, Transaction } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { useDebouncedCallback } from '@mantine/hooks';
import { useEffect, useRef } from 'react';
import type { Draft } from '../draft/draft';
import { TYPING } from '../draft/use-typed';
import { EDITOR_LOOK } from './editor-look';

/** Typing over a selection, Chromium would carry its colour along in an inline style, which our policy forbids. */
const TYPE_OVER = EditorView.domEventHandlers({
  beforeinput({ inputType, data }, view) {
    const { state } = view;
    if (inputType !== 'insertText' || data === null || state.readOnly || state.selection.main.empty)
      return false;
    view.dispatch(state.replaceSelection(data), { userEvent: 'input.type', scrollIntoView: true });
    return true;
  },
});

/** CodeMirror on the draft's text, with its faults marked. Tab is left to move the focus. */
export function useEditor({ text, faults, mayEdit, edit }: Draft) {
  const parent = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(null);
  /** The draft's text as the editor last gave or took it. Any other comes from outside, such as a discard. */
  const agreed = useRef<string>(null);
  const commit = useDebouncedCallback((typed: string) => {
    agreed.current = typed;
    edit(() => typed);
  }, TYPING);

  useEffect(() => {
    const view = new EditorView({
      parent: parent.current ?? undefined,
      extensions: [
        [lineNumbers(), lintGutter(), history(), keymap.of([...defaultKeymap, ...historyKeymap])],
        [yaml(), EDITOR_LOOK, TYPE_OVER, EditorView.lineWrapping, EditorState.readOnly.of(!mayEdit)],
        EditorView.contentAttributes.of({ 'aria-label': 'The policy as YAML', tabindex: '0' }),
        EditorView.domEventObservers({ blur: () => commit.flush() }),
        EditorView.updateListener.of(({ docChanged, state, transactions }) => {
          if (docChanged && !transactions.some((one) => one.isUserEvent('outside')))
            commit(state.doc.toString());
        }),
      ],
    });
    editor.current = view;
    agreed.current = null;
    return () => view.destroy();
  }, [commit, mayEdit]);

  useEffect(() => {
    const view = editor.current;
    if (!view) return;
    if (text !== agreed.current) {
      const annotations = Transaction.addToHistory.of(agreed.current !== null);
      view.dispatch({
        changes: { from: 0, to: view.state.doc.length, insert: text },
        userEvent: 'outside',
        annotations,
      });
      agreed.current = text;
    }
    // While typing goes on, the faults' places are those of an older text.
    if (view.state.doc.toString() !== text) return;
    const marks = faults.map(({ from, to, detail }) => ({
      from,
      to: Math.min(to, text.length),
      message: detail,
      severity: 'error' as const,
    }));
    view.dispatch(setDiagnostics(view.state, marks));
  }, [text, faults, mayEdit]);

  function goTo(offset: number) {
    const view = editor.current;
    view?.dispatch({ selection: { anchor: Math.min(offset, view.state.doc.length) }, scrollIntoView: true });
    view?.focus();
  }
  return [parent, goTo] as const;
}
