/** Gives the first of the two. The production build, as for any aid, takes the last. */
export const byBuild = <T>(...choices: [inDefault: T, inProduction: T]): T => choices[0];
