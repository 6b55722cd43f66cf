import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  OPTIONS,
  optionsOf
} from "./chunk-QDJ4T3YQ.js";
import "./chunk-YMNML3MK.js";
import "./chunk-HZGOF57Q.js";
import "./chunk-QVNYQHTX.js";
import "./chunk-LQK3ML4U.js";

// src/cli/completion.ts
function completionScript(commands) {
  const options = optionsOf(OPTIONS, "flag");
  const choices = options.flatMap(
    ([name, { kind }]) => kind.choices ? `    --${name}) offered='${kind.choices.join(" ")}' ;;` : []
  );
  const withValue = options.filter(([, { kind }]) => kind.placeholder?.startsWith("<"));
  const spellings = withValue.flatMap(([name, { short }]) => [
    `--${name}`,
    ...short ? [`-${short}`] : []
  ]);
  return `if [ -n "\${ZSH_VERSION-}" ]; then autoload -U +X bashcompinit && bashcompinit; fi
_enzo_test() {
  local word=\${COMP_WORDS[COMP_CWORD]} before=\${COMP_WORDS[COMP_CWORD-1]} offered=
  [ "$before" != = ] || before=\${COMP_WORDS[COMP_CWORD-2]}
  case $before in
${choices.join("\n")}
    # compgen expands what it is offered, so only plain names are.
    --name | --skip) offered=$(enzo-test list 2>/dev/null | awk '$2 ~ /^[A-Za-z0-9_.+-]+$/ { print $2 }') ;;
    ${spellings.join(" | ")}) ;;
    *) case $word in
      -*) offered='${options.map(([name]) => `--${name}`).join(" ")}' ;;
      *) [ "$COMP_CWORD" != 1 ] || offered='${commands.join(" ")}' ;;
    esac ;;
  esac
  COMPREPLY=($(compgen -W "$offered" -- "$word"))
}
complete -o default -F _enzo_test enzo-test`;
}
export {
  completionScript
};
