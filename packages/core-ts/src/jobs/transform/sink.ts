/** Where the result of `transform` goes, and who watches it. */
export interface Sink {
  /** The bytes are valid only until the call, or its promise, has finished. */
  write(bytes: Uint8Array): Promise<void> | void;
  /** `fraction` is undefined when the size of the input is unknown. */
  onProgress?(progress: { points: number; fraction?: number }): void;
  signal?: AbortSignal;
}
