import type { InputOf, Queries } from 'seamline';
import { countWarehouse } from '../domain/warehouse-count.ts';
import type { inventoryContract } from '../index.ts';
import type { InventoryScope, InventoryWork } from '../scope.ts';
import { readLevels } from '../storage/level-reads.ts';
import { settleStock } from './settle-stock.ts';
import { distinctVariants } from './variant-checks.ts';

type ImportRequest = InputOf<typeof inventoryContract.operations.importStock>;
type Level = ImportRequest['levels'][number];

interface News extends Level {
  retracks: boolean;
  recounts: boolean;
}

/** Returns how many variants change. It takes the same few statements for any number of them. */
export async function importStock(
  { db, transact }: InventoryScope,
  { levels, dryRun }: ImportRequest,
): Promise<{ changed: number }> {
  const news = await newsIn(db, levels);
  const applied = dryRun || news.length === 0 ? news : await transact((work) => apply(work, news));

  return { changed: applied.filter(({ retracks, recounts }) => retracks || recounts).length };
}

async function apply(work: InventoryWork, levels: readonly Level[]): Promise<News[]> {
  const { db, stocks, variants } = work;

  // Compared again under the locks, since another import may have been first.
  await stocks.lock(levels.map(({ variantId }) => variantId));
  const news = await newsIn(db, levels);

  for (const { variantId, tracked, quantity, recounts } of news) {
    const stock = stocks.of(variantId);
    stock.tracked = tracked;
    if (recounts) countWarehouse(stock, quantity);
  }

  await variants.update(news);
  await settleStock(
    work,
    news.filter(({ retracks }) => retracks).map(({ variantId }) => variantId),
  );
  return news;
}

/**
 * The levels that differ from the last import. A figure that was imported before is no news, even
 * if the warehouse has changed since: an old file must not bring sold units back.
 */
async function newsIn(db: Queries, levels: readonly Level[]): Promise<News[]> {
  const known = await readLevels(db, distinctVariants(levels, 'levels'));

  return levels.flatMap(({ variantId, tracked, quantity }, index) => {
    const retracks = tracked !== known[index]?.tracked;
    const isNewFigure = quantity !== known[index]?.importedQuantity;
    const recounts = isNewFigure && quantity !== known[index]?.onHand;

    return retracks || isNewFigure ? [{ variantId, tracked, quantity, retracks, recounts }] : [];
  });
}
