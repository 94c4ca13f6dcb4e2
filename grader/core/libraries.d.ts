// Types for the parts that we use of libraries which publish none, or none that the core can take.

declare module 'jstat' {
  const jStat: {
    beta: {
      cdf(x: number, a: number, b: number): number;
      pdf(x: number, a: number, b: number): number;
    };
    cauchy: {
      cdf(x: number, centre: number, scale: number): number;
      pdf(x: number, centre: number, scale: number): number;
    };
    /** Off by up to 10⁻⁶ far in the tails: good for scores and pictures, not for p-values. */
    normal: { inv(p: number, mean: number, sd: number): number };
    corrcoeff(x: number[], y: number[]): number;
  };
  export default jStat;
}

// Its own types, and those of highlight.js, would bring in the DOM's.
declare module 'temml' {
  const temml: { renderToString(tex: string, options: object): string };
  export default temml;
}

declare module 'highlight.js/lib/core' {
  const hljs: {
    registerLanguage(name: string, language: unknown): void;
    highlight(
      code: string,
      options: { language: string; ignoreIllegals?: boolean },
    ): { value: string };
  };
  export default hljs;
}

declare module 'highlight.js/lib/languages/typescript' {
  const language: unknown;
  export default language;
}
