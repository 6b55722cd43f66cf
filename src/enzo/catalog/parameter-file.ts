/** Values by parameter name, as they are written in a parameter file. */
export type Overrides = Readonly<Record<string, string>>;

/** Enzo reads no further than the second line that holds this. */
const END_OF_PARAMETERS = /^[^]*?""".*\n[^]*?(?=^.*""")/m;

/** As in Enzo, the last line that sets a parameter wins. */
export function assignmentsOf(text: string): Map<string, string> {
  const lines = text.matchAll(/^([\w[\]]+)[ \t]*=[ \t]*(.*?)[ \t]*(?:(?:#|\/\/).*)?$/gm);
  return new Map([...lines].map(([, name, value]) => [name!, value!]));
}

export function valueOf(text: string, name: string): string | undefined {
  return text.includes(name) ? assignmentsOf(text).get(name) : undefined;
}

/** A number, or the first of several. NaN where the parameter is not set. */
export function numberOf(text: string, name: string): number {
  return parseFloat(valueOf(text, name) ?? '');
}

export function withOverrides(text: string, overrides: Overrides): string {
  const lines = Object.entries(overrides).map(([name, value]) => `${name} = ${value}\n`);
  const end = END_OF_PARAMETERS.exec(text)?.[0].length ?? text.length;
  return `${text.slice(0, end)}\n${lines.join('')}${text.slice(end)}`;
}
