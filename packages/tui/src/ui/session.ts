import { createContext, useContext } from 'react';
import type { Lanes } from '../work/lanes.js';

export const SCREENS = ['Convert', 'File', 'Frames', 'Fit', 'Series', 'Satellites'] as const;
export type ScreenName = (typeof SCREENS)[number];

/** What every screen shares. */
export interface Session {
  columns: number;
  rows: number;
  hasColour: boolean;
  /** The screen in view. The others keep their state, and their work goes on. */
  shown: ScreenName;
  lanes: Lanes;
  /** Puts text on the terminal's clipboard. */
  copy(text: string): void;
}

export const SessionContext = createContext<Session | undefined>(undefined);

export const useSession = (): Session => useContext(SessionContext) as Session;
