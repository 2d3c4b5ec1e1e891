import { code, fence, prose, sentence, table } from './markdown.js';

/** Listed once, at the top. */
const COMMON = ['--json', '--output', '--engine', '--quiet'];

function meaning({ description, argChoices, defaultValue, defaultValueDescription, mandatory, envVar }) {
  const hasDefault = defaultValue !== undefined && typeof defaultValue !== 'boolean';
  return [
    sentence(description),
    argChoices && `Choices: ${argChoices.map(code).join(', ')}.`,
    hasDefault && `Default: ${defaultValueDescription ? prose(defaultValueDescription) : code(defaultValue)}.`,
    envVar && `Also read from ${code(envVar)}.`,
    mandatory && '**Required.**',
  ]
    .filter(Boolean)
    .join(' ');
}

/** What a command adds below its help, which Commander gives only by printing it. */
function closingText(command) {
  let help = '';
  command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
  const [notes, examples] = help.replace(command.helpInformation(), '').split('Examples:\n');
  const dedented = (text) => text.replace(/^ {2}/gm, '').trim();
  return [notes.trim() && fence('text', notes.trim()), examples && fence('sh', dedented(examples))];
}

function commandSection(command) {
  const options = command.options.filter(({ hidden }) => !hidden);
  const common = options.filter(({ long }) => COMMON.includes(long));
  return [
    `## ${command.name()}`,
    sentence(command.description()),
    fence('text', `trfkit ${command.name()} ${command.usage()}`),
    table(
      ['Argument', 'Meaning'],
      [
        ...command.registeredArguments.map((argument) => [code(argument.name()), meaning(argument)]),
        ...options.filter((option) => !common.includes(option)).map((option) => [code(option.flags), meaning(option)]),
      ],
    ),
    common.length > 0 && `It also takes ${common.map(({ long }) => code(long)).join(', ')}.`,
    closingText(command),
  ];
}

export function cliPage({ commands }) {
  const everyOption = commands.flatMap(({ options }) => options);
  const common = COMMON.map((flag) => everyOption.find(({ long }) => long === flag));
  return [
    '# Commands',
    '`trfkit COMMAND --help` prints the same text.',
    table(
      ['Command', 'Does'],
      commands.map((one) => [`[${code(one.name())}](#${one.name()})`, sentence(one.summary() || one.description())]),
    ),
    '## In every command',
    'Results go to standard output; notes, warnings and progress go to standard error. `-` for a file is standard input.',
    'Any input may be gzipped, and its format is told by its content. The exit code is 0 for success, 1 for bad data and 2 for bad usage.',
    table(
      ['Option', 'Meaning'],
      common.map((option) => [code(option.flags), meaning(option)]),
    ),
    commands.map(commandSection),
  ];
}
