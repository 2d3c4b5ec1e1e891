// Joins the Parquet files that the shards of one `transform` wrote. Their row groups are copied, not decoded.
import { parquetMetadataAsync, type AsyncBuffer, type ColumnChunk } from 'hyparquet';
import { ByteWriter, ParquetWriter } from 'hyparquet-writer';

const MAGIC_BYTES = 4;
/** The length of the metadata, and the magic again. */
const TRAILER_BYTES = 8;
const COPY_BYTES = 2 ** 22;

function shifted({ file_offset, meta_data: meta }: ColumnChunk, shift: bigint): ColumnChunk {
  return {
    file_offset: file_offset + shift,
    meta_data: meta && {
      ...meta,
      data_page_offset: meta.data_page_offset + shift,
      dictionary_page_offset: meta.dictionary_page_offset && meta.dictionary_page_offset + shift,
    },
  };
}

/** The parts must share one schema, and have no page index or Bloom filter. The result is the single run's file. */
export async function joinParquet(
  parts: Iterable<AsyncBuffer>,
  write: (bytes: Uint8Array) => Promise<void> | void,
): Promise<void> {
  const bytes = new ByteWriter();
  const flush = async (): Promise<void> => {
    await write(bytes.getBytes());
    bytes.index = 0;
  };
  let joined: ParquetWriter | undefined;
  for (const part of parts) {
    const metadata = await parquetMetadataAsync(part, { geoparquet: false });
    joined ??= new ParquetWriter({ writer: bytes, schema: metadata.schema, kvMetadata: metadata.key_value_metadata });
    const shift = BigInt(bytes.offset - MAGIC_BYTES);
    for (const group of metadata.row_groups)
      joined.row_groups.push({ ...group, columns: group.columns.map((chunk) => shifted(chunk, shift)) });
    joined.num_rows += metadata.num_rows;
    const end = part.byteLength - metadata.metadata_length - TRAILER_BYTES;
    for (let at = MAGIC_BYTES; at < end; at += COPY_BYTES) {
      bytes.appendBytes(new Uint8Array(await part.slice(at, Math.min(at + COPY_BYTES, end))));
      await flush();
    }
  }
  await joined?.finish();
  await flush();
}
