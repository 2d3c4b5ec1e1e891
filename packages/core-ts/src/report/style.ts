/** From Okabe and Ito's palette, which readers with any common colour blindness can tell apart. */
export const COLOURS = {
  blue: '#0072b2',
  red: '#d55e00',
  green: '#009e73',
  orange: '#e69f00',
  purple: '#cc79a7',
  sky: '#56b4e9',
  grey: '#8a929b',
  ink: '#1c2530',
} as const;

const FONT = 'system-ui, -apple-system, "Segoe UI", Roboto, sans-serif';

export const STYLE = `
body { margin: 0; background: #fff; color: ${COLOURS.ink}; font: 15px/1.5 ${FONT}; }
main { max-width: 960px; margin: 0 auto; padding: 32px 20px; overflow-wrap: anywhere; }
h1 { margin: 0; font-size: 26px; line-height: 1.25; }
h2 { margin: 36px 0 12px; padding-bottom: 4px; border-bottom: 1px solid #dde2e7; font-size: 18px; break-after: avoid; }
h3 { margin: 20px 0 4px; font-size: 15px; }
.subtitle, figcaption, footer, dt { color: #56606b; }
.subtitle { margin: 4px 0 20px; }
.warning { padding: 8px 12px; border-left: 4px solid ${COLOURS.orange}; background: #fff7e6; }
.facts { display: flex; flex-wrap: wrap; gap: 10px; margin: 20px 0; }
.facts div { flex: 1 1 130px; padding: 10px 14px; border-radius: 6px; background: #f3f6f9; }
dt, figcaption, footer, .legend { font-size: 13px; }
dd { margin: 0; font-size: 19px; font-weight: 600; }
figure { margin: 16px 0; break-inside: avoid; }
svg { display: block; max-width: 100%; height: auto; font: 12px ${FONT}; }
.legend { display: flex; flex-wrap: wrap; gap: 2px 16px; margin: 4px 0; }
.legend i { display: inline-block; width: 10px; height: 10px; margin-right: 5px; border-radius: 2px; }
.scroll { overflow-x: auto; margin: 12px 0; }
table { border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums; }
th, td { padding: 3px 12px; border-bottom: 1px solid #e9edf1; text-align: left; white-space: nowrap; }
th { border-bottom-color: ${COLOURS.grey}; }
.number { text-align: right; }
pre { padding: 10px 12px; border-radius: 6px; background: #f3f6f9; font-size: 13px; white-space: pre-wrap; }
footer { margin-top: 40px; }
`;
