import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { z } from 'zod';
import { exampleOf, featuresIn } from '../src/features/example';
import type { Features } from '../src/features/space';
import type { Label, Sample } from '../src/sample';

export interface Row {
  label: Label;
  sample: Sample;
  example: Uint8Array;
  features: Features;
}

export interface Source {
  name: string;
  rows: Row[];
}

const Line = z.object({
  label: z.enum(['spam', 'ham']),
  author: z.string().nullish(),
  url: z.string().nullish(),
  text: z.string(),
});

export function rowOf(label: Label, sample: Sample): Row {
  const example = exampleOf(sample);
  return { label, sample, example, features: featuresIn(example) };
}

function readSource(file: string): Source {
  const lines = readFileSync(file, 'utf8').trim().split('\n');
  const rows = lines.map((line) => {
    const { label, author, url, text } = Line.parse(JSON.parse(line));
    return rowOf(label, { content: text, name: author ?? null, url: url ?? null, email: null });
  });
  return { name: basename(file, '.jsonl'), rows };
}

export function trainingSources(data: string): Source[] {
  const folder = join(data, 'train');
  const files = readdirSync(folder).filter((file) => file.endsWith('.jsonl'));
  return files.sort().map((file) => readSource(join(folder, file)));
}

export const isBlog = ({ name }: Source): boolean => name.startsWith('blog-');
export const withLabel = (rows: Row[], label: Label): Row[] => rows.filter((row) => row.label === label);
