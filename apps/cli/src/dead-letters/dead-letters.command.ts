import { UserError } from '@moderato/settings';
import { excerpt, oneLine, plural } from '@moderato/text';
import { Command } from 'commander';
import { AdminClient } from '../admin/admin-client';
import { urlOption } from '../options';

interface Options {
  url: string;
  consumer?: string;
  all?: boolean;
  json?: boolean;
}

interface Letter {
  id: string;
  consumer: string;
  topic: string;
  error: string;
  failed_at: string;
}

export function deadLettersCommand(): Command {
  return new Command('dead-letters')
    .description('events that a service gave up on; needs MODERATO_ADMIN_TOKEN')
    .addCommand(subcommand('list', 'show the open letters').action(list))
    .addCommand(
      subcommand('redrive', 'send letters through again')
        .argument('[ids...]', 'default: all')
        .action(redrive),
    )
    .addCommand(
      subcommand('discard', 'close letters without sending them')
        .argument('[ids...]')
        .option('--all', 'every open letter')
        .action(discard),
    );
}

function subcommand(name: string, description: string): Command {
  return new Command(name)
    .description(description)
    .addOption(urlOption())
    .option('--consumer <name>', "only this consumer's letters")
    .option('--json', 'print JSON');
}

async function list({ url, consumer, json }: Options): Promise<void> {
  const items = await new AdminClient(url).list<Letter>('dead-letters', consumer ? { consumer } : {});
  const rows = items.map(
    (letter) =>
      `${letter.id}  ${letter.failed_at}  ${oneLine(letter.consumer)}  ${oneLine(letter.topic)}\n` +
      `  ${excerpt(oneLine(letter.error), 200)}`,
  );
  const text = [...rows, `${plural(items.length, 'dead letter')}.`].join('\n');
  console.log(json ? JSON.stringify({ items, total: items.length }) : text);
}

async function redrive(ids: string[], options: Options): Promise<void> {
  const result = await act<{ redriven: number; not_intact: number }>('redrive', ids, options);
  const left = result.not_intact > 0 ? ` Left ${result.not_intact} that are not intact; discard those.` : '';
  console.log(
    options.json ? JSON.stringify(result) : `Redrove ${plural(result.redriven, 'dead letter')}.${left}`,
  );
}

async function discard(ids: string[], options: Options): Promise<void> {
  if (ids.length === 0 && !options.all) throw new UserError('Name the letters to discard, or pass --all.');
  const result = await act<{ discarded: number }>('discard', ids, options);
  console.log(
    options.json ? JSON.stringify(result) : `Discarded ${plural(result.discarded, 'dead letter')}.`,
  );
}

function act<Result>(action: string, ids: string[], { url, consumer }: Options): Promise<Result> {
  return new AdminClient(url).call('POST', `dead-letters/${action}`, {
    consumer,
    ...(ids.length > 0 && { ids }),
  });
}
