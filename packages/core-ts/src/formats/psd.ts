// The ITRF's post-seismic deformation models, as its table and as SINEX.
import { atPlace, TrfkitError } from '../errors.js';
import type { PostseismicModel, PostseismicTerm } from '../estimate/postseismic.js';
import { groupedBy } from '../estimate/station.js';
import { quoted } from '../words.js';
import { isSinex, readSinexBlocks } from './sinex/blocks.js';
import { readReal, readSinexDate } from './sinex/fields.js';
import { readParameters, solutionKey } from './sinex/parameters.js';
import { isDomes, readDomes } from './sinex/read.js';
import type { TextFile } from './text.js';

type SiteTerm = Omit<PostseismicModel, 'terms'> & { term: PostseismicTerm };

/** The terms of each model number, as in the ITRF's routine `parametric`. */
const MODELS = [[], ['log'], ['exp'], ['log', 'exp'], ['exp', 'exp'], ['log', 'log']] as const;

function checkedTerm({
  earthquakeEpoch,
  ...rest
}: Omit<PostseismicTerm, 'earthquakeEpoch'> & { earthquakeEpoch?: number }): PostseismicTerm {
  if (earthquakeEpoch !== undefined && rest.relaxationYr > 0) return { earthquakeEpoch, ...rest };
  throw new TrfkitError(
    'bad_format',
    "A post-seismic term needs its earthquake's date and a relaxation time above zero. Correct it.",
  );
}

/** An earthquake takes three lines, E, N and U, and only the first names the site and the date. */
function readTable({ name, text }: TextFile): SiteTerm[] {
  const terms: SiteTerm[] = [];
  let site: string[] = [];
  let rows = 0;
  text.split('\n').forEach((line, at) => {
    let words = line.trim().split(/\s+/);
    const isFirst = words[3]?.includes(':') && words[4] === 'E';
    if (words[0] === '' || /^[#*]/.test(words[0]) || (rows === 0 && !isFirst)) return;
    if (isFirst) [site, words] = [words.slice(0, 4), words.slice(4)];
    atPlace({ file: name, line: at + 1 }, () => {
      const component = (['e', 'n', 'u'] as const)[rows++ % 3];
      const kinds = MODELS[Number(words[1])];
      if (words[0] !== component.toUpperCase() || !kinds || (component === 'e' && !isFirst)) {
        throw new TrfkitError(
          'bad_format',
          `This should be the ${component.toUpperCase()} line of an earthquake, with a model number from 0 to 5. Correct it.`,
        );
      }
      kinds.forEach((kind, index) => {
        const [amplitudeM, relaxationYr] = [readReal(words[2 + 2 * index]) / 1000, readReal(words[3 + 2 * index])];
        const term = checkedTerm({
          earthquakeEpoch: readSinexDate(site[3]),
          component,
          kind,
          amplitudeM,
          relaxationYr,
        });
        terms.push({ station: site[0], domes: isDomes(site[2]) ? site[2] : undefined, term });
      });
    });
  });
  if (rows % 3 === 0) return terms;
  throw new TrfkitError(
    'truncated_file',
    'The last earthquake lacks a line, so the file was cut short. Fetch it again.',
    { file: name },
  );
}

/** Each amplitude, such as ALOG_E, goes with the relaxation time of the same rank, TLOG_E. */
function readSinexTerms(file: TextFile): SiteTerm[] {
  const document = readSinexBlocks(file);
  const domes = readDomes(document);
  const parameters = readParameters(document, 'SOLUTION/ESTIMATE').filter(({ type }) =>
    /^[AT](EXP|LOG)_[ENUH]$/.test(type),
  );
  const groups = groupedBy(parameters, ({ code, point, epoch, type }) => `${code} ${point} ${epoch} ${type.slice(1)}`);
  return [...groups.values()].flatMap((group) => {
    const [amplitudes, times] = ['A', 'T'].map((letter) => group.filter(({ type }) => type[0] === letter));
    const { code, point, epoch, type, line } = group[0];
    return atPlace({ file: file.name, line }, () => {
      if (amplitudes.length !== times.length) {
        throw new TrfkitError(
          'bad_format',
          `The amplitudes and relaxation times of ${quoted(code)} do not pair up. Restore the missing line.`,
        );
      }
      // Some files write up as H. Times are in years, even where their unit says m.
      const component = type[5] === 'E' ? 'e' : type[5] === 'N' ? 'n' : 'u';
      const kind = type.includes('LOG') ? 'log' : 'exp';
      return amplitudes.map(({ value }, at) => ({
        station: code,
        domes: domes.get(solutionKey(code, point, '')),
        term: checkedTerm({
          earthquakeEpoch: epoch,
          component,
          kind,
          amplitudeM: value,
          relaxationYr: times[at].value,
        }),
      }));
    });
  });
}

/** Reads a post-seismic deformation file of the ITRF or the IGS, in either form. */
export function readPsd(file: TextFile): PostseismicModel[] {
  const terms = isSinex(file) ? readSinexTerms(file) : readTable(file);
  if (terms.length === 0) {
    const reason =
      "This file has no post-seismic model. Give one of the ITRF's, such as ITRF2020-psd-gnss.dat or ITRF2020-psd-gnss.snx.";
    throw new TrfkitError('bad_format', reason, { file: file.name });
  }
  const sites = groupedBy(terms, ({ station, domes }) => `${station} ${domes}`);
  return [...sites.values()].map((site) => ({
    station: site[0].station,
    domes: site[0].domes,
    terms: site.map(({ term }) => term),
  }));
}
