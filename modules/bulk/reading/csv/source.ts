/** A file that can be read from its start any number of times. */
export interface Source {
  /** What messages call it. */
  readonly name: string;
  chunks(): AsyncIterable<Buffer>;
}

export async function headOf(source: Source, bytes: number): Promise<Buffer> {
  const chunks = [];
  let length = 0;
  for await (const chunk of source.chunks()) {
    chunks.push(chunk);
    length += chunk.length;
    if (length >= bytes) break;
  }
  return Buffer.concat(chunks, Math.min(length, bytes));
}
