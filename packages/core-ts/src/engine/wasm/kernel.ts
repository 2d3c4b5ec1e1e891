const PAGE_BYTES = 65_536;

/** A kernel's constants lie in the memory's first page. Everything from here on is the host's to lay out. */
export const HEAP_START = PAGE_BYTES;

/**
 * Where copies of the caller's arrays begin. A large array starts 16 bytes into a cache line, after malloc's header, and
 * a copy between like offsets is up to a quarter faster.
 */
export const STAGE_START = HEAP_START + 16;

export interface Kernel<Exports> {
  exports: Exports;
  memory: WebAssembly.Memory;
}

const modules = new Map<string, WebAssembly.Module>();

function compiled(base64: string): WebAssembly.Module {
  let module = modules.get(base64);
  if (!module) {
    const text = atob(base64);
    const bytes = new Uint8Array(text.length);
    for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
    modules.set(base64, (module = new WebAssembly.Module(bytes)));
  }
  return module;
}

/** Starts a kernel, synchronously, on a new memory of at least `bytes`. */
export function startKernel<Exports>(base64: string, bytes: number): Kernel<Exports> {
  const memory = new WebAssembly.Memory({ initial: Math.ceil(Math.max(bytes, HEAP_START) / PAGE_BYTES) });
  const { exports } = new WebAssembly.Instance(compiled(base64), { env: { memory } });
  return { exports: exports as Exports, memory };
}

/** Grows the memory to at least `bytes`. Growing detaches every view of it, so make views afterwards. */
export function reserve(memory: WebAssembly.Memory, bytes: number): void {
  const missing = bytes - memory.buffer.byteLength;
  if (missing > 0) memory.grow(Math.ceil(missing / PAGE_BYTES));
}
