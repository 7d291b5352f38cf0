import {
  isRecord,
  lineOfPointer,
  mapSecrets,
  SECRET_PLACEHOLDER,
  type PolicyDocument,
} from '@moderato/policy';
import { messageOf, UserError } from '@moderato/settings';
import type { Fault } from '@moderato/text';
import { readdir } from 'node:fs/promises';
import { join, parse } from 'node:path';
import { readDocument } from '../score/policy-file';

const SITE_FILE = /^[^.].*\.(ya?ml|json)$/i;
const VARIABLE = /^\$(?:(\w+)|\{(\w+)\})$/;

export interface SiteFile {
  path: string;
  text: string;
  /** With its slug, and its secrets filled in. */
  declaration: PolicyDocument;
  faults: Fault[];
}

export interface FileFault extends Fault {
  file: string;
  line: number | null;
}

/** In the order of their names. A file that cannot be read has that as its fault. */
export async function readSiteFiles(folder: string): Promise<SiteFile[]> {
  const names = await readdir(folder).catch((error: unknown) => {
    throw new UserError(`Cannot read the folder ${folder}: ${messageOf(error)}.`);
  });
  const files: SiteFile[] = [];
  for (const name of names.filter((each) => SITE_FILE.test(each)).sort()) {
    files.push(await readSiteFile(join(folder, name)));
  }
  if (files.length === 0) throw new UserError(`${folder} has no site: expected files such as blog.yaml.`);
  return files;
}

export function placed({ path, text }: SiteFile, fault: Fault): FileFault {
  return { file: path, line: lineOfPointer(text, fault.pointer) ?? null, ...fault };
}

async function readSiteFile(path: string): Promise<SiteFile> {
  const file: SiteFile = { path, text: '', declaration: {}, faults: [] };
  try {
    const { document, text } = await readDocument(path, 'name: Blog');
    Object.assign(file, { text, declaration: { ...document, slug: parse(path).name } });
    if ('slug' in document) file.faults.push({ pointer: '/slug', detail: "The file's name is the slug" });
    if (isRecord(document.policy)) file.declaration.policy = withSecrets(document.policy, file.faults);
  } catch (error) {
    file.faults.push({ pointer: '', detail: messageOf(error) });
  }
  return file;
}

/** Only secrets are filled in. Anywhere else a value would show in the diff, and in every version of the policy. */
function withSecrets(policy: PolicyDocument, faults: Fault[]): PolicyDocument {
  return mapSecrets(policy, (written, pointer) => {
    const [, bare, name = bare] = VARIABLE.exec(written) ?? [];
    const secret = written === SECRET_PLACEHOLDER ? written : name && process.env[name];
    if (secret) return secret;
    const detail = name
      ? 'The variable that it names is not set'
      : 'A secret must not be in the file. Name a variable, such as $FILTER_KEY';
    faults.push({ pointer: `/policy${pointer}`, detail });
    return SECRET_PLACEHOLDER;
  });
}
