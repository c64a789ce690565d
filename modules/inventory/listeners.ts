import { listener, on } from 'seamline';
import { applyBatchChange } from './features/change-stock-batch.ts';
import { ChangeStockBatch } from './index.ts';

export const listeners = [listener('change-stock-batch', [on(ChangeStockBatch, applyBatchChange)])];
