export interface Authored {
  content: string;
  authorId: string | null;
  name: string | null;
}

/** Two comments of a site are duplicates when either mark is the same in both. */
export function duplicateMarks({
  content,
  authorId,
  name,
}: Authored): Record<'byName' | 'byId', string | null> {
  const text = comparable(content);
  return {
    byName: name === null ? null : `${comparable(name).toLowerCase()}\0${text}`,
    byId: authorId === null ? null : `${authorId}\0${text}`,
  };
}

function comparable(text: string): string {
  return text
    .normalize()
    .replace(/\s{2,}|[^\S ]/g, ' ')
    .trim();
}
