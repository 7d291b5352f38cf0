import { Command } from 'commander';

export function catalogueCommand(): Command {
  return new Command('catalogue')
    .description("print this release's events as AsyncAPI; needs no server")
    .option('--json', 'print JSON, in place of YAML')
    .action(async ({ json }: { json?: boolean }) => {
      const [{ asyncApiDocument }, { stringify }] = await Promise.all([
        import('@moderato/events'),
        import('yaml'),
      ]);
      const document = asyncApiDocument();
      process.stdout.write(
        json ? `${JSON.stringify(document)}\n` : stringify(document, { lineWidth: 0, singleQuote: true }),
      );
    });
}
