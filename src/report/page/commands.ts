/** Gives each command a button that copies it. */
export function enableCopying(): void {
  for (const command of document.querySelectorAll('pre.command')) {
    const button = Object.assign(document.createElement('button'), { className: 'copy' });
    const say = (text: string): void => void (button.textContent = text);
    const copy = async (): Promise<void> => {
      try {
        await navigator.clipboard.writeText(command.textContent);
        say('Copied');
      } catch {
        // A page that is served without TLS has no clipboard.
        getSelection()?.selectAllChildren(command);
        say('Selected: now copy it');
      }
    };
    say('Copy the command');
    button.addEventListener('click', () => void copy());
    command.after(button);
  }
}
