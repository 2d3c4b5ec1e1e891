// What surrounds every screen: the tabs above, and the command and the keys below.
import { Box, Text, type TextProps } from 'ink';
import { memo, type ReactElement } from 'react';
import { commandRows, type Command } from '../text/command.js';
import { bold, cut, dim, filled, line, padded, span, widthOf, type Line, type Part, type Tone } from '../text/line.js';
import { rule } from '../text/table.js';
import type { Hint } from './keys.js';
import { SCREENS, useSession, type Session } from './session.js';

/** The terminal's own palette, which suits its background. */
const STYLES: Record<Tone, TextProps> = {
  dim: { dimColor: true },
  bold: { bold: true },
  accent: { color: 'cyan' },
  good: { color: 'green', bold: true },
  warning: { color: 'yellow' },
  error: { color: 'red', bold: true },
  model: { color: 'magenta', bold: true },
  selected: { inverse: true },
};
const [LEAST_COLUMNS, LEAST_ROWS] = [72, 20];

const Row = memo(
  function Row({ spans, hasColour }: { spans: Line; hasColour: boolean }) {
    return (
      <Box height={1}>
        <Text wrap="truncate">
          {spans.map(({ text, tone }, at) =>
            tone ? (
              <Text key={at} {...STYLES[tone]} {...(!hasColour && { color: undefined })}>
                {text}
              </Text>
            ) : (
              text
            ),
          )}
        </Text>
      </Box>
    );
  },
  (old, now) => JSON.stringify(old) === JSON.stringify(now),
);

function tabs({ shown }: Session, status: Part, width: number): Line {
  const names = line(
    span('trfkit ', 'accent'),
    ...SCREENS.map((name) => (name === shown ? span(`[${name}]`, 'selected') : ` ${name} `)),
  );
  return line(names, padded(status, width - widthOf(names), 'right'));
}

function commandLines(command: Command, width: number, most: number): Line[] {
  const rows = commandRows(command, width - 2);
  const lines = rows.map((row, at) => line(dim(at === 0 ? '$ ' : '  '), row));
  if (rows.length <= most && lines.every((row) => widthOf(row) <= width)) return lines;
  const more = span(' ^O shows all', 'accent');
  const shown = lines.slice(0, most);
  return shown.with(-1, line(cut(shown.at(-1), width - widthOf(more)), more));
}

/** As many hints as fit, and always the last three. */
function hintLine(hints: readonly Hint[], width: number): Line {
  const spans = hints.flatMap(([keys, action], at) => line(at > 0 && '  ', bold(keys), dim(` ${action}`)));
  return widthOf(spans) <= width || hints.length < 4 ? spans : hintLine(hints.toSpliced(-4, 1), width);
}

interface PageProps {
  /** Given the room that there is. */
  content(width: number, height: number): Line[];
  command?: Command;
  hints: readonly Hint[];
  status?: Part;
}

export function Page({ content, command, hints, status }: PageProps): ReactElement {
  const session = useSession();
  const { columns, rows, hasColour } = session;
  const width = columns - 2;
  let lines = [
    line(`trfkit needs ${LEAST_COLUMNS} × ${LEAST_ROWS}.`),
    line('Enlarge the window,'),
    line('or press Ctrl-C.'),
  ];
  if (columns >= LEAST_COLUMNS && rows >= LEAST_ROWS) {
    const foot = [
      rule(width),
      ...(command ? commandLines(command, width, Math.floor(rows / 8)) : []),
      hintLine(hints, width),
    ];
    const height = rows - 2 - foot.length;
    lines = [tabs(session, status, width), rule(width), ...filled(content(width, height), height), ...foot];
  }
  return (
    <Box flexDirection="column" width={columns}>
      {filled(lines, rows).map((spans, at) => (
        <Row key={at} spans={line(' ', cut(spans, width))} hasColour={hasColour} />
      ))}
    </Box>
  );
}
