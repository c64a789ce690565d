import { type Actor, newId, newRefusal, notFound, type Queries, text } from 'seamline';
import { z } from 'zod';
import { keyIdOf, mayFind } from '../access.ts';
import { bulkContract, type BulkErrorCode } from '../index.ts';
import type { BulkScope } from '../scope.ts';
import {
  addFile,
  appendPart,
  deleteUnusedFile,
  lockFile,
  lockRoom,
  lockUpload,
  readPart,
  type StoredFile,
} from '../storage/files.ts';

const MAX_FILE_BYTES = 250_000_000;
const MAX_STORED_BYTES = 2_000_000_000;

const refusal = newRefusal<BulkErrorCode>;

export const createFileInput = z.object({ name: text(255), size: z.int().min(0) });
export const uploadPartInput = bulkContract.operations.uploadPart.input;

export async function createFile(
  { actor, transact }: BulkScope,
  { id = newId(), name, size }: z.output<typeof createFileInput> & { id?: string },
): Promise<StoredFile> {
  if (size > MAX_FILE_BYTES) {
    const message = `${name} is larger than the limit of 250 MB. Split it.`;
    throw refusal('FILE_TOO_LARGE', message, ['size']);
  }

  const file = { id, name, size, keyId: keyIdOf(actor) };
  await transact(async ({ db }) => {
    await requireRoom(db, actor, size);
    await addFile(db, file);
  });
  return { ...file, received: 0, partCount: 0 };
}

/** A file is only added to, so one that is complete never changes under a job. */
export function uploadPart(
  { actor, transact }: BulkScope,
  { fileId, index, base64 }: z.output<typeof uploadPartInput>,
): Promise<StoredFile> {
  const bytes = Buffer.from(base64, 'base64');

  return transact(async ({ db }) => {
    const file = await requireUpload(db, actor, fileId);
    const { partCount, size } = file;
    if (index < partCount && (await readPart(db, fileId, index))?.equals(bytes)) return file;

    if (index !== partCount) {
      const message = `Expected part ${partCount}, or an earlier one as it was sent before.`;
      throw refusal('WRONG_PART', message, ['index']);
    }
    const received = file.received + bytes.length;
    if (received > size) {
      const message = `With this part the file has ${received} bytes, but its size is ${size}.`;
      throw refusal('WRONG_PART', message, ['base64']);
    }

    await appendPart(db, fileId, bytes);
    return { ...file, received, partCount: partCount + 1 };
  });
}

/** Deleting a file that is gone changes nothing. */
export function deleteFile({ actor, transact }: BulkScope, id: string): Promise<string> {
  return transact(async ({ db }) => {
    const file = await lockFile(db, id);
    if (!file || !mayFind(actor, file) || (await deleteUnusedFile(db, id))) return id;
    throw refusal('FILE_IN_USE', 'An import is reading this file. Cancel it, or wait.', ['id']);
  });
}

export async function requireUpload(db: Queries, actor: Actor, id: string): Promise<StoredFile> {
  const file = await lockUpload(db, id);
  if (file && mayFind(actor, file)) return file;
  throw notFound('file', ['fileId']);
}

/** The command line deletes its files as it ends, so what the API has stored never holds it up. */
export async function requireRoom(db: Queries, actor: Actor, size: number): Promise<void> {
  if (actor.kind === 'system' || (await lockRoom(db)).bytes + size <= MAX_STORED_BYTES) return;
  throw refusal(
    'STORAGE_FULL',
    'The store keeps at most 2 GB of imported and exported files, each for a day. Delete one, or wait.',
  );
}
