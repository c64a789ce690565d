import { deleteInBatches, identifier, type Queries, sql } from 'seamline';

export interface StoredFile {
  readonly id: string;
  readonly name: string;
  /** What its uploader has announced. An export's file has none, and so is no upload. */
  readonly size: number;
  readonly received: number;
  readonly partCount: number;
  readonly keyId: string | null;
}

type NewFile = Pick<StoredFile, 'id' | 'name' | 'keyId'> & { size: number | null };

const IS_IN_USE = sql`exists (select from bulk.jobs where file_id = files.id and finished_at is null)`;

/** Makes those who ask for room take turns, until their transactions end. */
export async function lockRoom(db: Queries): Promise<{ bytes: number; openJobs: number }> {
  await db.run(sql`select pg_advisory_xact_lock(hashtext('bulk.room'))`);
  const taken = await db.first<{ bytes: number; openJobs: number }>(sql`
    select (select coalesce(sum(coalesce(size, received)), 0)::float8 from bulk.files) as bytes,
           (select count(*)::int from bulk.jobs where finished_at is null) as open_jobs
  `);
  return taken ?? { bytes: 0, openJobs: 0 };
}

export async function addFile(db: Queries, { id, name, size, keyId }: NewFile): Promise<void> {
  await db.run(sql`
    insert into bulk.files (id, name, size, key_id) values (${id}, ${name}, ${size}, ${keyId})
    on conflict do nothing
  `);
}

export function lockUpload(db: Queries, id: string): Promise<StoredFile | undefined> {
  return db.first(sql`
    select id, name, size, received::float8, part_count, key_id from bulk.files
    where id = ${id} and size is not null
    for update
  `);
}

export function lockFile(db: Queries, id: string): Promise<Pick<StoredFile, 'keyId'> | undefined> {
  return db.first(sql`select key_id from bulk.files where id = ${id} for update`);
}

export async function appendPart(db: Queries, fileId: string, bytes: Buffer): Promise<void> {
  await db.run(sql`
    with file as (
      update bulk.files set part_count = part_count + 1, received = received + ${bytes.length}
      where id = ${fileId}
      returning id, part_count
    )
    insert into bulk.file_parts (file_id, index, bytes) select id, part_count - 1, ${bytes} from file
  `);
}

export async function readPart(
  db: Queries,
  fileId: string | null,
  index: number,
): Promise<Buffer | undefined> {
  const part = await db.first<{ bytes: Buffer }>(
    sql`select bytes from bulk.file_parts where file_id = ${fileId} and index = ${index}`,
  );
  return part?.bytes;
}

/** Returns false if a job that has not ended needs it. */
export async function deleteUnusedFile(db: Queries, id: string): Promise<boolean> {
  return (await db.run(sql`delete from bulk.files where id = ${id} and not ${IS_IN_USE}`)) === 1;
}

export function pruneFiles(db: Queries): Promise<void> {
  const isOld = sql`created_at < now() - interval '1 day' and not ${IS_IN_USE}`;
  return deleteInBatches(db, identifier('bulk', 'files'), isOld);
}
