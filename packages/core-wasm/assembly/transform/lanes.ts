// Short names for arithmetic on two doubles. WebAssembly has no fused multiply-add, so each step rounds as in TypeScript.

@inline export function add(a: v128, b: v128): v128 { return f64x2.add(a, b); }
@inline export function sub(a: v128, b: v128): v128 { return f64x2.sub(a, b); }
@inline export function mul(a: v128, b: v128): v128 { return f64x2.mul(a, b); }
@inline export function div(a: v128, b: v128): v128 { return f64x2.div(a, b); }
/** a + b·c */
@inline export function addMul(a: v128, b: v128, c: v128): v128 { return add(a, mul(b, c)); }
/** a − b·c */
@inline export function subMul(a: v128, b: v128, c: v128): v128 { return sub(a, mul(b, c)); }
@inline export function both(value: f64): v128 { return f64x2.splat(value); }
/** Entry `index` of a list of doubles, in both lanes. V8 loads a constant faster than it builds one. */
@inline export function entry(listPtr: usize, index: i32): v128 { return v128.load64_splat(listPtr + (<usize>index << 3)); }

const SINK: usize = memory.data(16, 16);
/**
 * The value itself, computed here. V8 loads where the source says but computes as late as it can, so a long formula
 * would load all its constants first, run out of registers and spill them. A store pins the work that it needs.
 */
@inline export function pinned(value: v128): v128 {
  v128.store(SINK, value);
  return value;
}

// Two points lie in memory as a = (x0, y0), b = (z0, x1), c = (y1, z1).
@inline export function firsts(a: v128, b: v128): v128 { return f64x2.shuffle(a, b, 0, 3); }
@inline export function seconds(a: v128, c: v128): v128 { return f64x2.shuffle(a, c, 1, 2); }
@inline export function thirds(b: v128, c: v128): v128 { return f64x2.shuffle(b, c, 0, 3); }

@inline export function storePair(ptr: usize, x: v128, y: v128, z: v128): void {
  v128.store(ptr, f64x2.shuffle(x, y, 0, 2));
  v128.store(ptr, f64x2.shuffle(z, x, 0, 3), 16);
  v128.store(ptr, f64x2.shuffle(y, z, 1, 3), 32);
}
