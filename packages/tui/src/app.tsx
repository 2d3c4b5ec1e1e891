import { useApp } from 'ink';
import { useState, type ReactElement } from 'react';
import type { Opening } from './opening.js';
import { ConvertScreen } from './screens/convert.js';
import { FileScreen } from './screens/file.js';
import { FitScreen } from './screens/fit.js';
import { FramesScreen } from './screens/frames.js';
import { SatellitesScreen } from './screens/satellites.js';
import { SeriesScreen } from './screens/series.js';
import { bindings, HandlersContext, useKeyQueue } from './ui/keys.js';
import { SCREENS, SessionContext, type ScreenName, type Session } from './ui/session.js';

const FIRST_SCREENS: Record<Opening['kind'], ScreenName> = {
  points: 'File',
  stations: 'Fit',
  series: 'Series',
  antennas: 'Satellites',
  orbits: 'Satellites',
};

export interface AppProps extends Omit<Session, 'shown'> {
  opening?: Opening;
  /** Draws the whole screen anew. */
  repaint(): void;
}

export function App({ opening, repaint, ...session }: AppProps): ReactElement {
  const { exit } = useApp();
  const [shown, setShown] = useState<ScreenName>(opening ? FIRST_SCREENS[opening.kind] : 'Convert');
  const handlers = useKeyQueue(exit);
  const turn = (by: number): void => setShown(SCREENS[(SCREENS.indexOf(shown) + by + SCREENS.length) % SCREENS.length]);
  handlers.app = bindings({
    tab: () => turn(1),
    'shift-tab': () => turn(-1),
    'ctrl-l': repaint,
    ...Object.fromEntries(SCREENS.map((name, at) => [`alt-${at + 1}`, () => setShown(name)])),
  });
  const fileFor = (...kinds: Opening['kind'][]): string =>
    opening && kinds.includes(opening.kind) ? opening.path : '';
  return (
    <SessionContext value={{ ...session, shown }}>
      <HandlersContext value={handlers}>
        <ConvertScreen />
        <FileScreen file={fileFor('points', 'series', 'orbits')} />
        <FramesScreen />
        <FitScreen source={fileFor('points', 'stations')} />
        <SeriesScreen file={fileFor('series')} />
        <SatellitesScreen antex={fileFor('antennas')} orbit={fileFor('orbits')} />
      </HandlersContext>
    </SessionContext>
  );
}
