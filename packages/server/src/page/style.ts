export const STYLE = `
:root { color-scheme: light dark; --ink: #1c2530; --soft: #56606b; --line: #dde2e7; --fill: #f3f6f9; --paper: #fff;
  --blue: #0072b2; --green: #00785a; --red: #b84a00; --mono: ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace; }
@media (prefers-color-scheme: dark) {
  :root { --ink: #e4e9ee; --soft: #a2acb7; --line: #343d47; --fill: #1f262e; --paper: #14191f;
    --blue: #56b4e9; --green: #3ccfa4; --red: #ff9a57; }
}
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body { margin: 0; background: var(--paper); color: var(--ink); font: 15px/1.5 system-ui, -apple-system, "Segoe UI", sans-serif; }
main { max-width: 960px; margin: 0 auto; padding: 28px 16px 48px; overflow-wrap: anywhere; }
h1 { margin: 0; font-size: 26px; }
h1 small { color: var(--soft); font-size: 15px; font-weight: 400; }
h2 { margin: 32px 0 10px; font-size: 18px; }
h3 { margin: 16px 0 6px; font-size: 15px; }
a { color: var(--blue); }
code, pre, textarea, .name { font: 13px/1.5 var(--mono); }
summary { cursor: pointer; }
.operation { margin: 8px 0; border: 1px solid var(--line); border-radius: 6px; }
.operation > summary { padding: 9px 12px; }
.operation > summary code { margin-right: 10px; font-size: 14px; font-weight: 600; }
.operation > summary span, .help, .more > summary { color: var(--soft); }
.operation > summary span { display: inline-block; }
.operation > form { padding: 0 14px 14px; border-top: 1px solid var(--line); }
.get { color: var(--green); }
.post { color: var(--blue); }
.field { display: grid; grid-template-columns: 120px 250px 1fr; gap: 2px 14px; align-items: baseline; padding: 4px 0; }
.help { font-size: 13px; }
.more { margin: 8px 0; }
input, select, textarea { width: 100%; min-width: 0; padding: 5px 8px; border: 1px solid #8a929b; border-radius: 4px;
  background: var(--paper); color: inherit; }
input, select { font: inherit; }
input[type=file] { padding: 0; border: 0; font-size: 13px; }
textarea { margin-top: 4px; resize: vertical; }
button { margin-top: 10px; padding: 7px 26px; border: 0; border-radius: 4px; background: var(--blue); color: var(--paper);
  font: inherit; font-weight: 600; cursor: pointer; }
button:disabled { opacity: 0.5; }
pre { max-height: 420px; margin: 8px 0; padding: 10px 12px; border-radius: 6px; background: var(--fill); overflow: auto; white-space: pre-wrap; }
.status { margin-right: 14px; font-weight: 600; }
.good { color: var(--green); }
.bad { color: var(--red); }
.keys { margin: 4px 0; padding-left: 18px; list-style: none; }
@media (max-width: 700px) {
  .field { grid-template-columns: minmax(0, 1fr); padding: 6px 0; }
  .operation > summary span { display: block; }
  input, select, textarea { font-size: 16px; }
}
`;
