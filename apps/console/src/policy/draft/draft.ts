import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { createContext, use, useMemo } from 'react';
import { faultsOf } from '../../api/api-error';
import { ADMINS } from '../../session/roles';
import { useSite, useSiteScope } from '../../session/site-scope';
import type { Schema } from '../fields/schema';
import { checkQuery, type Version } from '../queries';
import { isWithin, pathOf, valueAt, type Path } from './document';
import { drafts, useKeptDraft } from './drafts';
import { read, textOf, withoutValue, withValue } from './yaml-text';

export type Draft = ReturnType<typeof useDraftOf>;

export const DraftContext = createContext<Draft | null>(null);

export function useDraft(): Draft {
  const draft = use(DraftContext);
  if (!draft) throw new Error('Only a part of the policy page has a draft.');
  return draft;
}

/** The policy as it is being edited. Its YAML text is the one source, which every form reads and changes. */
export function useDraftOf(saved: Version, schema: Schema) {
  const { slug } = useSite();
  const mayEdit = useSiteScope().may(ADMINS);
  const { key, kept } = useKeptDraft();
  const savedText = useMemo(() => textOf(saved.document), [saved.document]);
  const text = kept?.text ?? savedText;
  const reading = useMemo(() => read(text), [text]);
  const { document } = reading;

  const check = useQuery({ ...checkQuery(slug, document), enabled: mayEdit && !!kept && !!document });
  const faults = useMemo(
    () => [
      ...reading.faults,
      ...faultsOf(check.error).map(({ pointer, detail }) => reading.locate(pathOf(pointer), detail)),
    ],
    [reading, check.error],
  );
  const preset = useQuery({
    ...checkQuery(slug, { preset: document?.preset }),
    enabled: mayEdit,
    placeholderData: keepPreviousData,
  });
  /** What holds where the draft says nothing. */
  const inherited = preset.data?.effective ?? saved.effective;
  const isPresetKnown = preset.isSuccess && !preset.isPlaceholderData;

  function edit(change: (text: string) => string): void {
    // From the store, since a field that is left and a click can both edit before the next render.
    const { text: before = savedText, base = saved.version } = drafts.state[key] ?? {};
    const after = change(before);
    drafts.keep(key, after === savedText ? undefined : { text: after, base });
  }

  function unset(path: Path): void {
    // Even with no keys, a filter that the preset lacks is there by being named.
    const isOwnFilter = (above: Path) =>
      above.length === 2 && above[0] === 'filters' && !(isPresetKnown && valueAt(inherited, above));
    edit((text) => withoutValue(text, path, isOwnFilter));
  }

  /** A change that is taken back leaves no trace. */
  function set(path: Path, value: unknown): void {
    const isInherited = isPresetKnown && JSON.stringify(valueAt(inherited, path)) === JSON.stringify(value);
    if (isInherited && path[0] !== 'preset' && valueAt(saved.document, path) === undefined) unset(path);
    else edit((text) => withValue(text, path, value));
  }

  return {
    slug,
    schema,
    saved,
    savedText,
    text,
    document,
    inherited,
    faults,
    mayEdit,
    isChanged: kept !== undefined,
    /** Someone has saved a version since the draft was begun. */
    isOvertaken: kept !== undefined && kept.base < saved.version,
    /** Why the draft could not be checked, if not for its faults. */
    checkFailure: faults.length === 0 ? check.error : null,
    faultsAt: (path: Path) => faults.filter((fault) => isWithin(fault.path, path)),
    edit,
    set,
    unset,
    discard: () => drafts.keep(key, undefined),
  };
}
