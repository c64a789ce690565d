import { type Command, Option } from 'commander';
import type { ImportOptions } from 'seamline/modules/bulk';

const FORMATS = ['shopify', 'woocommerce', 'magento', 'prestashop', 'vendure', 'sheet'];

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function register(program: Command): void {
  const decimal = new Option('--decimal <mark>', 'how to read a number such as 1,250');
  const format = new Option('--format <name>', 'whose file it is, if its headings do not say');
  const whenUnsure = new Option(
    '--when-unsure <action>',
    'what to do with a product that may be one that the store has',
  );

  program
    .command('import <file>')
    .description("add and update products from another shop's export, or a plain CSV file")
    .option('--dry-run', 'report what would change, and write nothing')
    .option('--map <column=heading>', 'read a column under another heading; repeatable', collect)
    .option('--ignore <column>', 'leave a column out; repeatable', collect)
    .addOption(format.choices(FORMATS))
    .option('--source <name>', 'the shop that the file is from, if there are two of one system')
    .addOption(whenUnsure.choices(['update', 'create']))
    .addOption(decimal.choices(['point', 'comma']))
    .option('--currency <code>', "the currency of the file's prices, whatever signs they have")
    .option('--encoding <name>', "the file's encoding, such as windows-1250")
    .option('--image-base <url>', 'where images are that the file names without a URL')
    .action(async (file: string, options: ImportOptions) => {
      const { runImport } = await import('../import.ts');
      await runImport(process.env, file, options);
    });
}
