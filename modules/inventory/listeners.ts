import { listener, on } from 'seamline';
import { changeStockBatch } from './features/manage-batches.ts';
import { ChangeStockBatch } from './index.ts';

export const listeners = [listener('change-stock-batch', [on(ChangeStockBatch, changeStockBatch)])];
