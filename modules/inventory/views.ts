import type { OrderReference } from 'seamline';
import type { Batch } from './domain/batch.ts';

export type OrderView = OrderReference;

export interface VariantView {
  id: string;
  /** Null if the catalog keeps the variant from the caller. */
  isOnSale?: boolean | null;
}

export interface StockView {
  tracked: boolean;
  available: number;
  availableNow: number;
  nextEta: string | null;
}

export interface StockLevelView {
  variantId: string;
  tracked: boolean;
  available: number;
  onHand: number;
  incoming: number;
  waiting: number;
  importedQuantity: number | null;
}

export type StockBatchView = Batch;

export interface AllocationView {
  variantId: string;
  batchReference: string;
  quantity: number;
  eta: string | null;
}
