import { type Command, Option } from 'commander';
import type { FileOptions } from '../../import/catalog-file.ts';

export function register(program: Command): void {
  const decimal = new Option('--decimal <mark>', 'how to read a number such as 1,250');

  program
    .command('import <file>')
    .description('add and update products from a Shopify, WooCommerce, Vendure or plain CSV file')
    .option('--dry-run', 'report what would change, and write nothing')
    .addOption(decimal.choices(['point', 'comma']))
    .option('--currency <code>', "the currency of the file's prices, whatever signs they have")
    .option('--encoding <name>', "the file's encoding, such as windows-1250")
    .option('--image-base <url>', 'where images are that the file names without a URL')
    .action(async (file: string, options: FileOptions & { dryRun?: boolean }) => {
      const { runImport } = await import('../../import/run-import.ts');
      await runImport(process.env, file, options);
    });
}
