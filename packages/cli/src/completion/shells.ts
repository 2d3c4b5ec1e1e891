// Each shell's script asks trfkit at every Tab, so a saved script never goes stale. An answer is a line of `files` or
// `words`, and then a line a choice.
import type { Suggestions } from './suggest.js';
import { splitLine } from './words.js';

interface Shell {
  script: string;
  /** `replaced` is the end of the line that the shell will put the choice in place of, where it says so. */
  choiceLines(suggestions: Suggestions, line: string, replaced: string): string[];
}

const bash: Shell = {
  script: `# trfkit completion for bash. In ~/.bashrc: eval "$(trfkit completion bash)"
_trfkit() {
  local kind choice
  COMPREPLY=()
  {
    read -r kind
    while IFS= read -r choice; do COMPREPLY+=("$choice"); done
  } < <(trfkit completion bash --line="\${COMP_LINE:0:COMP_POINT}" --replacing="$2" 2>/dev/null)
  # The bash of macOS has no compopt, and offers files whenever there is no other choice.
  [[ $kind == files ]] || compopt +o default 2>/dev/null
  return 0
}
complete -o default -F _trfkit trfkit`,
  // Bash quotes nothing for us, and replaces only what follows an open quote or a character such as = or :.
  choiceLines({ choices, lead, files }, line, replaced) {
    const { partial: kept, isQuoted } = splitLine(line.slice(0, line.length - replaced.length));
    // Bash shows files only if there is no other choice, which would hide them all before a letter is typed.
    if (files && replaced === '') return [];
    return choices
      .map(({ value }) => (lead + value).slice(kept.length))
      .map((rest) => (isQuoted ? rest : rest.replace(/[ ()]/g, '\\$&')));
  },
};

const zsh: Shell = {
  script: `#compdef trfkit
# trfkit completion for zsh. In ~/.zshrc, after compinit: eval "$(trfkit completion zsh)"
_trfkit() {
  local -a answer choices
  answer=("\${(@f)$(trfkit completion zsh --line="\${words[1,CURRENT-1]} $QIPREFIX$PREFIX" 2>/dev/null)}")
  choices=("\${(@)answer[2,-1]}")
  compset -P 1 '--*='
  local found=1
  _describe trfkit choices -M 'm:{a-zA-Z}={A-Za-z}' && found=0
  [[ $answer[1] == files ]] && _files && found=0
  return found
}
if [[ $funcstack[1] == _trfkit ]]; then _trfkit "$@"; else compdef _trfkit trfkit; fi`,
  choiceLines: ({ choices }) => choices.map(({ value, description }) => value + (description ? `:${description}` : '')),
};

const fish: Shell = {
  script: `# trfkit completion for fish. Save it as ~/.config/fish/completions/trfkit.fish
function __trfkit_complete
    set -l line (commandline --cut-at-cursor --current-process | string collect)
    set -l answer (trfkit completion fish "--line=$line" 2>/dev/null)
    string join \\n -- $answer[2..]
    if test "$answer[1]" = files
        set -l word (commandline --cut-at-cursor --current-token)
        complete --do-complete "__trfkit_files $word"
    end
end
complete --command trfkit --no-files --arguments '(__trfkit_complete)'`,
  choiceLines: ({ choices, lead }) => choices.map(({ value, description = '' }) => `${lead}${value}\t${description}`),
};

export const SHELLS = { bash, zsh, fish };
