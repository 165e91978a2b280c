/** Gives the first of the two. The production build takes the second. */
export const byBuild = <T>(...choices: [inDefault: T, inProduction: T]): T => choices[0];
