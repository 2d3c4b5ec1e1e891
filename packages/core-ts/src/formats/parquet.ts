// Parquet, a row group at a time. Columns that do not change are copied byte for byte, whatever their type.
import { parquetMetadataAsync, parquetRead, parquetSchema } from 'hyparquet';
import type { AsyncBuffer, ColumnChunk, FileMetaData, RowGroup, SchemaElement, SchemaTree } from 'hyparquet';
import { ByteWriter, ParquetWriter } from 'hyparquet-writer';
import { selectEngine } from '../engine/select.js';
import { TrfkitError } from '../errors.js';
import { counted, printable } from '../words.js';
import type { Cell } from './table/number.js';

/** A row group is held in memory. Writers aim for 1 million rows or 128 MB. */
const MOST_GROUP_ROWS = 20_000_000;
const MOST_GROUP_BYTES = 2 ** 30;

/** A column of the result: an old one as it is, or new values under a name. */
export type OutputColumn = { source: number } | { name: string; like?: number; isText?: boolean; source?: undefined };

async function guarded<T>(action: () => Promise<T>): Promise<T> {
  try {
    return await action();
  } catch (error) {
    if (error instanceof TrfkitError) throw error;
    const cause = printable(error instanceof Error ? error.message : String(error)).slice(0, 120);
    throw new TrfkitError(
      'bad_format',
      `The Parquet file is cut short, damaged or encrypted (${cause}). Write it again.`,
    );
  }
}

const flattened = ({ element, children }: SchemaTree): SchemaElement[] => [element, ...children.flatMap(flattened)];

export class ParquetFile {
  readonly names: string[];
  readonly groupRows: number[];

  static open(file: AsyncBuffer): Promise<ParquetFile> {
    return guarded(async () => {
      const metadata = await parquetMetadataAsync(file, { geoparquet: false });
      return new ParquetFile(file, metadata, parquetSchema(metadata).children);
    });
  }

  private constructor(
    private readonly file: AsyncBuffer,
    private readonly metadata: FileMetaData,
    private readonly columns: SchemaTree[],
  ) {
    this.names = columns.map(({ element }) => element.name);
    this.groupRows = metadata.row_groups.map((group) => Number(group.num_rows));
    if (
      metadata.row_groups.some((group) => group.num_rows > MOST_GROUP_ROWS || group.total_byte_size > MOST_GROUP_BYTES)
    ) {
      const limit = `${counted(MOST_GROUP_ROWS, 'row')} or ${MOST_GROUP_BYTES / 2 ** 30} GiB`;
      throw new TrfkitError(
        'limit_exceeded',
        `A row group is larger than the limit of ${limit}. Write the file with smaller row groups.`,
      );
    }
  }

  /** Whether it is GeoParquet, with shapes in a binary column. */
  get hasGeometry(): boolean {
    const isShape = ({ logical_type }: SchemaElement): boolean => /^GEO/.test(logical_type?.type ?? '');
    return !!this.metadata.key_value_metadata?.some(({ key }) => key === 'geo') || this.metadata.schema.some(isShape);
  }

  /** The values of some columns in a row group, by column number. */
  read(group: number, wanted: readonly number[]): Promise<ArrayLike<Cell>[]> {
    return guarded(async () => {
      const rowStart = this.groupRows.slice(0, group).reduce((sum, rows) => sum + rows, 0);
      const values: Cell[][] = [];
      for (const column of wanted) values[column] = new Array<Cell>(this.groupRows[group]);
      await parquetRead({
        file: this.file,
        metadata: this.metadata,
        // That package starts WebAssembly as it loads. Without it, hyparquet still reads Snappy, the usual codec.
        compressors: selectEngine() === 'wasm' ? (await import('hyparquet-compressors')).compressors : undefined,
        columns: wanted.map((column) => this.names[column]),
        rowStart,
        rowEnd: rowStart + this.groupRows[group],
        onChunk: ({ columnName, columnData, rowStart: first }) => {
          const target = values[this.names.indexOf(columnName)];
          for (let at = 0; at < columnData.length; at++) {
            const value: unknown = columnData[at];
            target[first - rowStart + at] =
              typeof value === 'bigint' ? Number(value) : typeof value === 'string' ? value.trim() : (value as Cell);
          }
        },
      });
      return values;
    });
  }

  /** Starts a file with the given columns. New columns are doubles, or text, or of the type of the column `like`. */
  writer(columns: readonly OutputColumn[], write: (bytes: Uint8Array) => Promise<void> | void): GroupWriter {
    const elementsOf = (column: OutputColumn): SchemaElement[] => {
      if (column.source !== undefined) return flattened(this.columns[column.source]);
      if (column.like !== undefined)
        return [
          {
            ...this.columns[column.like].element,
            ...(this.columns[column.like].element.type === 'INT96' && {
              type: 'INT64',
              converted_type: 'TIMESTAMP_MILLIS',
            }),
          },
        ];
      const old = this.columns[this.names.indexOf(column.name)]?.element;
      const type = column.isText
        ? ({ type: 'BYTE_ARRAY', converted_type: 'UTF8' } as const)
        : ({ type: 'DOUBLE' } as const);
      return [{ name: column.name, repetition_type: old?.repetition_type ?? 'OPTIONAL', ...type }];
    };
    const schemaOf = (some: readonly OutputColumn[]): SchemaElement[] => [
      { ...this.metadata.schema[0], num_children: some.length },
      ...some.flatMap(elementsOf),
    ];
    const fresh = columns.filter((column) => column.source === undefined);
    const schema = schemaOf(columns);
    const signature = (list: SchemaElement[]): string => list.map(({ name, type }) => `${name}:${type}`).join();
    // Arrow and pandas keep a schema of their own there, which would contradict a changed one.
    const isStale = (key: string): boolean =>
      /^(ARROW:schema|pandas|org\.apache\.spark.*)$/.test(key) && signature(schema) !== signature(this.metadata.schema);
    const bytes = new ByteWriter();
    const parquet = new ParquetWriter({
      writer: bytes,
      schema: schemaOf(fresh),
      kvMetadata: this.metadata.key_value_metadata?.filter(({ key }) => !isStale(key)),
    });
    const flush = async (): Promise<void> => {
      await write(bytes.getBytes());
      bytes.index = 0;
    };
    return {
      add: async (group, values) => {
        const rows = this.groupRows[group];
        if (rows === 0) return;
        await guarded(async () => {
          await parquet.write({
            columnData: fresh.map(({ name }, at) => ({ name, data: values[at], offsetIndex: false })),
            rowGroupSize: rows,
          });
          const written = parquet.row_groups[parquet.row_groups.length - 1];
          // hyparquet writes this count but does not read it, so a join of shards would lose it and differ.
          for (const { meta_data } of written.columns)
            Object.assign(meta_data?.statistics ?? {}, { nan_count: undefined });
          const chunks: ColumnChunk[] = [];
          for (const column of columns) {
            if (column.source === undefined) chunks.push(written.columns[fresh.indexOf(column)]);
            else
              chunks.push(
                ...(await this.copyChunks(this.metadata.row_groups[group], this.names[column.source], bytes)),
              );
          }
          const total_byte_size = chunks.reduce(
            (sum, chunk) => sum + (chunk.meta_data?.total_uncompressed_size ?? 0n),
            0n,
          );
          Object.assign(written, { columns: chunks, total_byte_size, total_compressed_size: undefined });
        });
        await flush();
      },
      async finish() {
        parquet.schema = schema;
        await parquet.finish();
        await flush();
      },
    };
  }

  private async copyChunks(group: RowGroup, name: string, bytes: ByteWriter): Promise<ColumnChunk[]> {
    const copies: ColumnChunk[] = [];
    for (const { meta_data: meta } of group.columns) {
      if (meta?.path_in_schema[0] !== name) continue;
      const { type, encodings, path_in_schema, codec, num_values, total_uncompressed_size, total_compressed_size } =
        meta;
      const start = meta.dictionary_page_offset || meta.data_page_offset;
      const shift = BigInt(bytes.offset) - start;
      bytes.appendBytes(new Uint8Array(await this.file.slice(Number(start), Number(start + total_compressed_size))));
      const offsets = {
        data_page_offset: meta.data_page_offset + shift,
        dictionary_page_offset: meta.dictionary_page_offset ? start + shift : undefined,
      };
      copies.push({
        file_offset: start + shift,
        meta_data: {
          type,
          encodings,
          path_in_schema,
          codec,
          num_values,
          total_uncompressed_size,
          total_compressed_size,
          ...offsets,
        },
      });
    }
    return copies;
  }
}

export interface GroupWriter {
  /** Writes a row group, with the values of the new columns in their order. */
  add(group: number, values: Cell[][]): Promise<void>;
  finish(): Promise<void>;
}
