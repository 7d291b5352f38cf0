import type { NewSecrets } from '@moderato/sites';
import type { Supervised } from './supervise';

interface Opened {
  url: string;
  data: string;
  processes?: Supervised[];
}

const SAMPLE = {
  target_type: 'article',
  target_id: '1',
  content: 'Hello, Moderato!',
  author: { name: 'Me' },
};

/** Opens the door, then says how to come in. New secrets are shown even if that fails: they are not kept. */
export async function greetWhenOpen(
  secrets: NewSecrets,
  { json }: { json?: boolean },
  open: () => Promise<Opened>,
): Promise<void> {
  const opened = await open().catch((error: unknown) => {
    console.log(secretLines(secrets).join('\n'));
    throw error;
  });
  console.log(json ? JSON.stringify(greetingData(opened, secrets)) : greetingText(opened, secrets));
}

function greetingData({ url, data, processes }: Opened, secrets: NewSecrets): object {
  const { operatorToken, demoSite, signInLink } = secrets;
  const pids = processes?.map(({ name, pid }) => ({ name, pid }));
  return {
    url,
    data,
    pid: process.pid,
    operator_token: operatorToken,
    sign_in_link: signInLink,
    demo_site: demoSite,
    processes: pids,
  };
}

function greetingText({ url, data, processes }: Opened, secrets: NewSecrets): string {
  const lines = [
    `Moderato is ready at ${url}`,
    '',
    row('Console', `${url}/`),
    row('Demo page', `${url}/demo`),
    row('API docs', `${url}/api/docs`),
    row('Data folder', data),
    ...(processes ? [row('Processes', processes.map(({ name, pid }) => `${name} ${pid}`).join(', '))] : []),
    ...secretLines(secrets),
    '',
    ...signInHint(secrets.signInLink),
    '',
    ...(secrets.demoSite ? submitHint(url, secrets.demoSite.api_key) : newKeyHint(url)),
    '',
    'Ctrl-C stops it.',
  ];
  return `\n${lines.join('\n')}`;
}

function secretLines({ operatorToken, demoSite }: NewSecrets): string[] {
  const rows = [
    ...(operatorToken ? [row('Operator token', operatorToken)] : []),
    ...(demoSite
      ? [
          row('Demo API key', demoSite.api_key),
          row('Demo Akismet key', demoSite.akismet_key),
          row('Demo SSO secret', demoSite.sso_secret),
        ]
      : []),
  ];
  return rows.length > 0 ? ['', 'Keep these. They are shown only this once:', '', ...rows] : [];
}

function signInHint(link: string | undefined): string[] {
  return link
    ? ['Open the console. This link signs you in once, within 24 hours:', '', `  ${link}`]
    : ['With no password for the console, get a link from `npx moderato sign-in-link`.'];
}

function submitHint(url: string, key: string): string[] {
  const headers = `-H 'Authorization: Bearer ${key}' -H 'Content-Type: application/json'`;
  return [
    'Get a verdict from the demo site:',
    '',
    `  curl ${url}/api/v1/comments ${headers} -d '${JSON.stringify(SAMPLE)}'`,
  ];
}

function newKeyHint(url: string): string[] {
  return [
    'The keys were shown at the first start. To get another for the demo site (and if the',
    "operator's token is lost, start with a new one in MODERATO_ADMIN_TOKEN):",
    '',
    `  curl -X POST ${url}/api/v1/admin/sites/demo/keys -H "Authorization: Bearer $MODERATO_ADMIN_TOKEN"`,
  ];
}

function row(label: string, value: string): string {
  return `  ${label.padEnd(18)}${value}`;
}
